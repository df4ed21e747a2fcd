export default {
  Templates: "Plantillas",
  Form: "Formulario",
  "New template": "Nueva plantilla",
  "No templates yet": "Aún no hay plantillas",
  "No template matches": "Ninguna plantilla coincide",
  "Set a lease, a consent or a guest's registration up once, and send it again and again.":
    "Prepara una vez un contrato, un consentimiento o el registro de un huésped, y envíalo cuantas veces quieras.",
  "Each copy is a personal document about its first party, and shows only to those who manage it.":
    "Cada copia es un documento personal de su primera parte, y solo la ven quienes la gestionan.",
  "Send a copy": "Enviar una copia",
  "Send to many": "Enviar a muchos",
  "Its public link stops working. The copies that were sent stay.":
    "Su enlace público deja de funcionar. Las copias enviadas se conservan.",
  "A change holds for the copies that are sent from now on.":
    "Un cambio vale para las copias que se envíen desde ahora.",
  "Replace the file": "Sustituir el archivo",
  "Who signs, in order": "Quién firma, por orden",
  "Let {name} sign earlier": "Que {name} firme antes",
  "Remove {name} and their fields": "Quitar a {name} y sus campos",
  "Add a party": "Añadir una parte",
  "Such as Tenant, then Landlord. You name the people when you send.":
    "Por ejemplo, Inquilino y luego Propietario. Las personas se indican al enviar.",
  "Unit or stay (optional)": "Unidad o estancia (opcional)",
  "Choose who signs as {party}.": "Elige quién firma como {party}.",
  "Fill in fields for them": "Rellenar campos por ellos",
  "The signers see what you fill in, and cannot change it.": "Los firmantes ven lo que rellenes y no pueden cambiarlo.",
  "A row for each copy, up to 10,000. Nothing is sent until every row is right.":
    "Una fila por copia, hasta 10.000. No se envía nada hasta que todas estén bien.",
  "Download the empty sheet": "Descargar la hoja vacía",
  "Choose a spreadsheet": "Elige una hoja de cálculo",
  "Send {count} copy": "Enviar {count} copia",
  "Send {count} copies": "Enviar {count} copias",
  "Nothing was sent. Correct the file and choose it again.":
    "No se envió nada. Corrige el archivo y vuelve a elegirlo.",
  "{count} copy is ready to send": "{count} copia lista para enviar",
  "{count} copies are ready to send": "{count} copias listas para enviar",
  "Preview the row on line": "Ver la fila de la línea",
  "Public link": "Enlace público",
  Link: "Enlace",
  "Anyone who has it confirms their address, fills the form in and signs as {party}.":
    "Quien lo tenga confirma su correo, rellena el formulario y firma como {party}.",
  "This server sends no e-mail, so it cannot confirm an address.":
    "Este servidor no envía correo, así que no puede confirmar una dirección.",
  "Turn the link on": "Activar el enlace",
  "Turn the link off": "Desactivar el enlace",
  "{count} of at most {limit} copies": "{count} de un máximo de {limit} copias",
  "This link and its printed codes end for good. Turning it on again gives a new one.":
    "Este enlace y sus códigos impresos dejan de valer para siempre. Al volver a activarlo se crea otro.",
  "The copies are made in your name.": "Las copias se crean en tu nombre.",
  "At most this many copies": "Máximo de copias",
  "Sent copies": "Copias enviadas",
  "Nothing has been sent yet.": "Aún no se ha enviado nada.",
  "Answers as CSV": "Respuestas en CSV",
  "Signed copies as ZIP": "Copias firmadas en ZIP",
  "Stop sending": "Detener el envío",
  "No more copies are made. Those that exist stay, and their invitations still go out.":
    "No se crean más copias. Las que ya existen se conservan y sus invitaciones se envían.",
  "{created} of {total} copies made": "{created} de {total} copias creadas",
  "This goes on if you leave the page.": "Continúa aunque salgas de la página.",
  "{count} copy was not made": "No se creó {count} copia",
  "{count} copies were not made": "No se crearon {count} copias",
  "There is no copy here that you may see.": "Aquí no hay ninguna copia que puedas ver.",
  "Save as a template": "Guardar como plantilla",
  "It takes the file, the parties, the fields and the wording. Everyone who may publish can see it.":
    "Toma el archivo, las partes, los campos y el texto. La verán todos los que pueden publicar.",
  "This form takes no more answers.": "Este formulario ya no admite más respuestas.",
  "If you have opened it before, you can still get to your copy.":
    "Si ya lo abriste antes, aún puedes llegar a tu copia.",
  "Ask whoever gave it to you for a new one.": "Pide uno nuevo a quien te lo dio.",
  "Not {email}?": "¿No es {email}?",
  "First confirm your e-mail address with a code. Then you read the form, fill it in and sign.":
    "Primero confirma tu correo con un código. Después lees el formulario, lo rellenas y firmas.",
  "Leave this form": "Salir de este formulario",
  "From 1 to 3,650. Leave it empty to keep the documents.": "De 1 a 3.650. Déjalo vacío para conservar los documentos.",
  "Template created": "Plantilla creada",
  "Template changed": "Plantilla modificada",
  "Template deleted": "Plantilla eliminada",
  "Public link turned on": "Enlace público activado",
  "Public link turned off": "Enlace público desactivado",
  "Opened from a public link": "Abierto desde un enlace público",
  "Batch sent": "Lote enviado",
  "Batch finished": "Lote terminado",
};
