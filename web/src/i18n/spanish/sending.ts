export default {
  "What signers see": "Lo que ven los firmantes",
  "In every e-mail, and on the page that a signing link opens.":
    "En cada correo y en la página que abre un enlace de firma.",
  "Invitation sent": "Invitación enviada",
  "Opened by a signer": "Abierto por un firmante",
  "Signing link created": "Enlace de firma creado",
  "Signing link revoked": "Enlace de firma revocado",
  "Outsider added": "Persona externa añadida",
  "E-mail bounced": "Correo devuelto",
  Logo: "Logotipo",
  "{color}, shown as {readableColor} to stay readable":
    "{color}, que se muestra como {readableColor} para que se lea bien",
  "Not set": "Sin definir",
  Colour: "Color",
  "Replies go to": "Las respuestas van a",
  "Sites that may embed it": "Sitios que pueden incrustarla",
  "Logo, as PNG or JPEG": "Logotipo, en PNG o JPEG",
  "Remove the logo": "Quitar el logotipo",
  "A light colour is darkened until it is readable.": "Un color claro se oscurece hasta que se lee bien.",
  "Pick a colour": "Elegir un color",
  "One a line, such as https://app.example.com. Only these can show the signing page in a frame.":
    "Uno por línea, como https://app.example.com. Solo ellos pueden mostrar la página de firma en un marco.",
  "Make a member": "Hacer miembro",
  "Make {name} a member": "Hacer miembro a {name}",
  "They can then sign in, and see what their role allows. They keep their signatures.":
    "Podrá iniciar sesión y ver lo que su rol permita. Conserva sus firmas.",
  Outsider: "Persona externa",
  "Show outsiders too": "Mostrar también a las personas externas",
  "They were asked to sign, and have no account.": "Se les pidió una firma y no tienen cuenta.",
  "A name, or anyone's e-mail address": "Un nombre o el correo de cualquiera",
  "Full name of {email}": "Nombre completo de {email}",
  Links: "Enlaces",
  "Add this address": "Añadir esta dirección",
  "Add these {count} addresses": "Añadir estas {count} direcciones",
  "They need no account": "No hace falta cuenta",
  "Add as someone without e-mail": "Añadir como alguien sin correo",
  "No e-mail address": "Sin correo",
  "This device was handed to a signer, so sign in by e-mail this time.":
    "Este dispositivo se entregó a un firmante, así que esta vez inicie sesión por correo.",
  "You were signed out for signing in person. Sign in to go back to where you were.":
    "Su sesión se cerró para una firma en persona. Iníciela de nuevo para volver a donde estaba.",
  "QR code": "Código QR",
  "Link for {name}": "Enlace para {name}",
  "Whoever has it can sign as this person. The signature will say that you handed it out.":
    "Quien lo tenga puede firmar como esta persona. La firma dirá que usted lo entregó.",
  "Copied. Paste it into a chat or a text message.": "Copiado. Péguelo en un chat o en un SMS.",
  "Signing link": "Enlace de firma",
  "It works until {date}, and is not shown again.": "Vale hasta el {date} y no se vuelve a mostrar.",
  "Print the QR code": "Imprimir el código QR",
  "{sender} asks {name} to sign this document.": "{sender} pide a {name} que firme este documento.",
  "Point your phone's camera at the code, and open the link that it shows.":
    "Apunte al código con la cámara del teléfono y abra el enlace que aparece.",
  "It works until {date}. Keep this sheet to yourself: whoever has it can sign in your name.":
    "Vale hasta el {date}. No comparta esta hoja: quien la tenga puede firmar en su nombre.",
  "Your message (optional)": "Su mensaje (opcional)",
  "This server sends no e-mail. Copy each signer's link afterwards, and hand it to them.":
    "Este servidor no envía correo. Después, copie el enlace de cada firmante y entrégueselo.",
  "Also send the signed copy to": "Enviar también la copia firmada a",
  "Addresses, separated by commas. The signers are told that others get a copy.":
    "Direcciones separadas por comas. Se avisa a los firmantes de que otras personas reciben una copia.",
  "Refuses an issued token or a shared address. A link that you hand out then needs a code by e-mail.":
    "Rechaza un token emitido o una dirección compartida. Un enlace que usted entregue pedirá un código por correo.",
  "Send no invitation": "No enviar invitación",
  "You hand out the links yourself, or have people sign in person.":
    "Usted entrega los enlaces, o recoge las firmas en persona.",
  "Send for signature": "Enviar para firmar",
  "Each signer gets a link, and needs no account.": "Cada firmante recibe un enlace y no necesita cuenta.",
  "Deadline, copies and more": "Plazo, copias y más",
  Send: "Enviar",
  Message: "Mensaje",
  "Copies go to": "Reciben copia",
  "Sign in person": "Firmar en persona",
  "Links of {name}": "Enlaces de {name}",
  "This request needs a verified identity, so {name} must also confirm a code that is e-mailed to them.":
    "Esta solicitud exige una identidad verificada, así que {name} también debe confirmar un código que recibirá por correo.",
  "Copy link": "Copiar enlace",
  "{name} signs on this device": "{name} firma en este dispositivo",
  "They have 30 minutes. The signature will say that you were present.":
    "Tiene 30 minutos. La firma dirá que usted estaba presente.",
  "Sign out and hand over": "Cerrar sesión y entregar",
  "You are signed out of every window in this browser first, so that they reach nothing but this document.":
    "Antes se cierra su sesión en todas las ventanas de este navegador, para que solo pueda ver este documento.",
  "Afterwards, a link sent to {email} brings you back here.":
    "Después, un enlace enviado a {email} le trae de vuelta aquí.",
  "Afterwards you must sign in again, so keep your access token or password at hand.":
    "Después tendrá que iniciar sesión de nuevo, así que tenga a mano su token de acceso o su contraseña.",
  "Sign out at your identity provider too. While it remembers you, single sign-on lets anyone in as you.":
    "Cierre también la sesión en su proveedor de identidad. Mientras le recuerde, el inicio de sesión único deja entrar a cualquiera como usted.",
  "Sent by e-mail": "Enviado por correo",
  "In person, with {name}": "En persona, con {name}",
  "Handed out by {name}": "Entregado por {name}",
  "Revoking a link closes it on every device.": "Al revocar un enlace, se cierra en todos los dispositivos.",
  "There are no links.": "No hay enlaces.",
  "The link no longer works": "El enlace ya no funciona",
  "By a link from {name}": "Con un enlace de {name}",
  "Confirmed by a code": "Confirmada con un código",
  "Sent {date}": "Enviado el {date}",
  "An e-mail is on its way": "Un correo va en camino",
  "Opened {date}": "Abierto el {date}",
  "The e-mail did not arrive.": "El correo no llegó.",
  "The e-mail is delayed.": "El correo se está retrasando.",
};
