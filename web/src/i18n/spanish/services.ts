export default {
  "The identity provider does not say that your address is verified. Verify it there, and try again.":
    "El proveedor de identidad no indica que su dirección esté verificada. Verifíquela allí y vuelva a intentarlo.",
  "Your account is linked to another identity at this provider. Ask an administrator to unlink it.":
    "Su cuenta está vinculada a otra identidad de este proveedor. Pida a un administrador que la desvincule.",
};
