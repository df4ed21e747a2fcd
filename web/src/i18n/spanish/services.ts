export default {
  "The identity provider does not say that your address is verified. Verify it there, and try again.":
    "El proveedor de identidad no indica que su dirección esté verificada. Verifíquela allí y vuelva a intentarlo.",
  "Your account is linked to another identity at this provider. Ask an administrator to unlink it.":
    "Su cuenta está vinculada a otra identidad de este proveedor. Pida a un administrador que la desvincule.",
  "Single sign-on": "Inicio de sesión único",
  Unlink: "Desvincular",
  Unlinked: "Desvinculado",
  "Unlink {name} from the identity provider?": "¿Desvincular a {name} del proveedor de identidad?",
  "Their sessions by the provider end. The next account there that signs in with their verified address is linked instead.":
    "Terminan sus sesiones abiertas con el proveedor. En su lugar se vinculará la próxima cuenta que entre con su dirección verificada.",
  "This person has no address, and cannot be linked again without one.":
    "Esta persona no tiene dirección, y sin una no se puede volver a vincular.",
  "{count} mail will be sent": "Se enviará {count} correo",
  "{count} mails will be sent": "Se enviarán {count} correos",
  "Mail has been paused since {time}": "El correo está en pausa desde el {time}",
  "Try now": "Intentar ahora",
  "The mail server refuses the sender. Nothing is lost. Mails waiting: {waiting}. Next attempt: {time}.":
    "El servidor de correo rechaza al remitente. No se pierde nada. Correos en espera: {waiting}. Próximo intento: {time}.",
  "Retry all mail": "Reintentar todo el correo",
  "Retry all mail?": "¿Reintentar todo el correo?",
  "All mail that waits or has failed is sent now, unless it is out of date. Sign-in links are not.":
    "Todo el correo en espera o fallido se envía ahora, salvo el que ya no procede. Los enlaces de acceso no se envían.",
  "The place of {name} was given to {found}. No answer from there counts. Change it back there, or issue a new version.":
    "El lugar de {name} se dio a {found}. Ninguna respuesta de esa dirección cuenta. Restablézcalo allí o emita una nueva versión.",
  "{name} was given the role {found}, so their answer does not count. Make them a signer again there.":
    "A {name} se le dio el rol {found}, así que su respuesta no cuenta. Devuélvale allí el rol de firmante.",
  "{name} is called “{found}” there. A signature from their address still counts.":
    "{name} figura allí como «{found}». Una firma desde su dirección sigue contando.",
  "{name} is marked as signed, with no time of signing. It does not count. Record their signature on paper.":
    "Consta que {name} ha firmado, pero sin hora de firma. No cuenta. Registre su firma en papel.",
  "The link of {name} has expired. Resend it there.": "El enlace de {name} ha caducado. Reenvíelo desde allí.",
  "{name} was removed there. Record their signature on paper, or issue a new version.":
    "Allí se quitó a {name}. Registre su firma en papel o emita una nueva versión.",
  "{found} was added there, and was not asked by you.": "Allí se añadió a {found}, a quien usted no pidió la firma.",
  "The signing has ended there, with signatures missing. Record them on paper, or issue a new version.":
    "La firma ha terminado allí y faltan firmas. Regístrelas en papel o emita una nueva versión.",
  "Problems at the signing provider": "Problemas en el proveedor de firma",
  "Resolved on {time}": "Resuelto el {time}",
  "Documenso keeps a copy that deleting cannot remove. To have it removed, ask whoever runs Documenso.":
    "Documenso conserva una copia que no se borra al eliminar el documento. Para que la borren, pídaselo a quien administre Documenso.",
  "Documenso keeps a copy of this personal document, even after it is erased here. To avoid that, have it signed here or on paper.":
    "Documenso conserva una copia de este documento personal, incluso después de borrarlo aquí. Para evitarlo, haga que se firme aquí o en papel.",
  "Documenso keeps a copy of this document, even after it is erased here.":
    "Documenso conserva una copia de este documento, incluso después de borrarlo aquí.",
};
