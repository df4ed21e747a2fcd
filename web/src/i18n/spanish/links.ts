export default {
  "This link no longer works": "Este enlace ya no funciona",
  "It has expired, or its sender has withdrawn it.": "Ha caducado, o quien lo envió lo ha retirado.",
  "If the document is still there for you, a new link is on its way. If none arrives, ask the sender.":
    "Si el documento sigue a su disposición, un enlace nuevo va en camino. Si no llega, pídalo a quien lo envió.",
  "E-mail me a new link": "Enviarme un enlace nuevo",
  "The code has six digits.": "El código tiene seis cifras.",
  "This code is wrong or has expired. Check it, or ask for a new one.":
    "El código es incorrecto o ha caducado. Revíselo o pida uno nuevo.",
  "There is no e-mail address to send you a code. Tell the sender.":
    "No hay ningún correo al que enviarle un código. Avise a quien envió el documento.",
  "E-mail me a code": "Enviarme un código",
  "Six-digit code": "Código de seis cifras",
  "It is on its way to your e-mail address, and works for ten minutes.":
    "Va en camino a su correo y vale durante diez minutos.",
  Confirm: "Confirmar",
  "Send a new code": "Enviar otro código",
  "A new code is on its way": "Otro código va en camino",
  "Open your link again": "Vuelva a abrir su enlace",
  "This address is not a whole signing link. Open the one that you were sent.":
    "Esta dirección no es un enlace de firma completo. Abra el que le enviaron.",
  "Confirm that it is you": "Confirme que es usted",
  "This document is personal, so it opens only with a code.":
    "Este documento es personal, así que solo se abre con un código.",
  "Finish and hand back": "Terminar y devolver",
  "The sender asks you to confirm who you are before you sign.":
    "Quien envió el documento pide que confirme su identidad antes de firmar.",
  "Thank you. Please give the device back.": "Gracias. Ya puede devolver el dispositivo.",
  Continue: "Continuar",
  "Details and proof": "Detalles y pruebas",
  "For {name}": "Para {name}",
  "The sender has named other people who also get the signed copy, with your signature and answers.":
    "Quien envió el documento ha indicado otras personas que también recibirán la copia firmada, con su firma y sus respuestas.",
  "This form takes no more answers.": "Este formulario ya no admite más respuestas.",
  "If you have opened it before, you can still get to your copy.":
    "Si ya lo abriste antes, aún puedes llegar a tu copia.",
  "Ask whoever gave it to you for a new one.": "Pide uno nuevo a quien te lo dio.",
  "Not {email}?": "¿No es {email}?",
  "First confirm your e-mail address with a code. Then you read the form, fill it in and sign.":
    "Primero confirma tu correo con un código. Después lees el formulario, lo rellenas y firmas.",
  "Leave this form": "Salir de este formulario",
};
