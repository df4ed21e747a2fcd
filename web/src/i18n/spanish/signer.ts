export default {
  "{title} expired {when}": "{title} venció {when}",
  "{title} expires {when}": "{title} vence {when}",
  "Valid through {date}.": "Válido hasta el {date}.",
  "Add a document": "Añadir un documento",
  "Continue to sign": "Continuar a la firma",
  "Whose it is": "De quién es",
  "Title (optional)": "Título (opcional)",
  "A passport or visa belongs to a unit or stay. An administrator must first add this person to one.":
    "Un pasaporte o un visado pertenece a una unidad o estancia. Antes, un administrador debe añadir a esta persona a una.",
  "Tick it only if the person has agreed to these words.": "Márquela solo si la persona ha aceptado este texto.",
  "Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.":
    "Se guardan cifrados, y solo los ven usted, quienes gestionan su estancia y quienes usted elija.",
  "No papers yet": "Aún no hay papeles",
  "Add your passport or visa. A photo is enough.": "Añada su pasaporte o su visado. Basta con una foto.",
  "Will be erased on {date}": "Se borrará el {date}",
  Certificate: "Certificado",
  Receipt: "Comprobante",
  "You have signed": "Ha firmado",
  Signer: "Firmante",
  Recorded: "Registrada",
  "Signed on paper": "Firmado en papel",
  "Signature hash": "Huella de la firma",
  "The certificate is a sealed PDF. The receipt proves your signature even without this server.":
    "El certificado es un PDF sellado. El comprobante demuestra su firma incluso sin este servidor.",
  "See what else waits for you": "Ver qué más tiene pendiente",
  "Hello, {name}.": "Hola, {name}.",
  "Waiting for you": "Pendientes",
  "Nothing waits for your signature": "No tiene nada pendiente de firma",
  "New requests appear here as they arrive.": "Las nuevas solicitudes aparecen aquí en cuanto llegan.",
  "Requested by {name}": "Solicitado por {name}",
  "Signed by you": "Firmados por usted",
  "What you sign stays here, with its receipt.": "Lo que firme queda aquí, con su comprobante.",
  "A document that you can no longer see": "Un documento que ya no puede ver",
  "Draw your signature here": "Dibuje aquí su firma",
  "Use your finger, a pen or the mouse.": "Use el dedo, un lápiz o el ratón.",
  "Clear the drawing": "Borrar el dibujo",
  "I confirm that this document is mine and is correct.": "Confirmo que este documento es mío y es correcto.",
  "Draw your signature first.": "Dibuje primero su firma.",
  "How to sign": "Cómo firmar",
  Click: "Un clic",
  "Type it": "Escribir",
  Draw: "Dibujar",
  "Your full name": "Su nombre completo",
  "The time, your network address and your browser are recorded with the signature.":
    "Con la firma se registran la hora, su dirección de red y su navegador.",
  "Decline to sign": "Rechazar la firma",
  "Those who manage the document will see your answer. You can still sign later.":
    "Quienes gestionan el documento verán su respuesta. Aún podrá firmar más tarde.",
  Decline: "Rechazar",
  "Reason (optional)": "Motivo (opcional)",
  "The files of this document have been erased.": "Se han borrado los archivos de este documento.",
  "A newer version has replaced this one.": "Una versión más reciente sustituye a esta.",
  "This version cannot be signed.": "Esta versión no se puede firmar.",
  "You are not asked to sign this version.": "No se le ha pedido que firme esta versión.",
  "Your account is not allowed to sign. Ask an administrator.":
    "Su cuenta no tiene permiso para firmar. Consulte a un administrador.",
  "Others sign before you. This page will change when it is your turn.":
    "Otras personas firman antes que usted. Esta página cambiará cuando sea su turno.",
  "This document is signed on paper. Ask its sender for the sheet.":
    "Este documento se firma en papel. Pida la hoja a quien lo envió.",
  "You declined to sign. You can still change your mind.": "Ha rechazado firmar. Aún puede cambiar de opinión.",
  "Sign with the provider": "Firmar con el proveedor",
  "This is not my signature": "Esta firma no es mía",
  "Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.":
    "Se avisará a quienes gestionan el documento. Si aún se están recogiendo firmas, esta deja de contar y constará que usted rechazó firmar. Un documento ya firmado sigue firmado.",
  "Dispute it for good": "Impugnarla para siempre",
  "Your dispute is on record": "Su impugnación queda registrada",
  "Say in your own words what happened.": "Cuente con sus palabras lo que ha pasado.",
  "A dispute is permanent. Nobody can take it back, not even you.":
    "Una impugnación es permanente. Nadie puede retirarla, ni siquiera usted.",
  Disputed: "Impugnada",
  "Disputed on {date}: “{reason}”": "Impugnada el {date}: «{reason}»",
  "Disputed on {date}": "Impugnada el {date}",
  "Entered by {name} on {date}": "Anotada por {name} el {date}",
  "Entered by": "Anotada por",
  Scan: "Copia escaneada",
  "The certificate says whether there is one.": "El certificado indica si la hay.",
  "{name} changed the signer's e-mail address on {date}, with the signer's agreement.":
    "{name} cambió el correo del firmante el {date}, con su conformidad.",
  "{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.":
    "{name} cambió el correo del firmante el {date}. La dirección anterior no lo había confirmado.",
  "You disputed this signature": "Usted impugnó esta firma",
  "There is a signature in your name": "Hay una firma a su nombre",
  "Since your dispute you count as having declined. You can still sign yourself.":
    "Desde su impugnación consta que rechazó firmar. Aún puede firmar personalmente.",
  "Your papers are hidden, because another account has your e-mail address":
    "Sus papeles están ocultos porque otra cuenta tiene su mismo correo",
  "A link to that address does not prove who you are. Nothing has been lost.":
    "Un enlace enviado a esa dirección no demuestra quién es usted. No se ha perdido nada.",
  "Ask an administrator to take the address off the other account, or to give you a sign-in link of your own. Then sign in again.":
    "Pida a un administrador que quite la dirección de la otra cuenta, o que le dé un enlace de acceso propio. Después, vuelva a iniciar sesión.",
  "Your link at the signing provider is not available. Ask whoever sent you the request.":
    "Su enlace del proveedor de firma no está disponible. Consulte a quien le envió la solicitud.",
};
