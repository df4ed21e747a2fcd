export default {
  Proxies: "Delegaciones",
  "Allow proxies": "Permitir delegaciones",
  "A signer may appoint another member to act in their name. The record names both.":
    "Un firmante puede delegar en otro miembro para que actúe en su nombre. Constan ambos.",
  Allowed: "Permitidas",
  "Not allowed": "No permitidas",

  // Giving and revoking
  "A proxy lets another member sign and vote in your name. It cannot be passed on.":
    "Una delegación permite a otro miembro firmar y votar en su nombre. No puede cederse a un tercero.",
  "Appoint a proxy": "Delegar en alguien",
  "They can read what you are asked to sign, and sign or vote in your name as they see fit. Until they do, you can still act yourself or revoke the proxy.":
    "Podrá leer lo que se le pide firmar a usted, y firmar o votar en su nombre según su criterio. Mientras no lo haga, usted puede actuar en persona o revocar la delegación.",
  "Who stands in for you": "Quién le representa",
  "A member's name or e-mail address.": "El nombre o el correo de un miembro.",
  "A member's whole e-mail address.": "La dirección de correo completa de un miembro.",
  "Valid for": "Válida para",
  "This document only": "Solo este documento",
  "All documents but personal ones": "Todos los documentos, salvo los personales",
  Appoint: "Delegar",
  "Proxy appointed": "Delegación otorgada",
  "Enter a paper proxy": "Registrar delegación en papel",
  "It is entered in your name. The person who gave it is told, and can see the scan and revoke it.":
    "Se registra a su nombre. Se avisa a quien la otorgó, que puede ver el escaneo y revocarla.",
  "Who gave the proxy": "Quién delega",
  "Who holds it": "En quién delega",
  "Choose both people first.": "Elija primero a las dos personas.",
  "Proxy recorded": "Delegación registrada",
  "Given by you": "Otorgadas por usted",
  "Nobody stands in for you.": "Nadie le representa.",
  "Held by you": "Recibidas",
  "You stand in for nobody.": "No representa a nadie.",
  "{holder} for {grantor}": "{holder} por {grantor}",
  "Through {date}": "Hasta el {date}",
  "Revoked on {date}": "Revocada el {date}",
  "Appointed on {date}": "Otorgada el {date}",
  "Entered from paper by {name} on {date}": "En papel, registrada por {name} el {date}",
  "In force": "Vigente",
  Ended: "Sin vigencia",
  "{name} holds your proxy. Whichever of you acts first counts.":
    "Ha delegado en {name}. Cuenta quien actúe primero de los dos.",
  "Revoke the proxy": "Revocar la delegación",
  "{holder} can then no longer act for {grantor} with it. What was already signed stands.":
    "{holder} ya no podrá actuar con ella por {grantor}. Lo ya firmado se mantiene.",
  "Proxy revoked": "Delegación revocada",

  // The limit
  "Set a limit": "Fijar un límite",
  "Most proxies that one person may use in a request":
    "Máximo de delegaciones que una persona puede usar en una solicitud",
  "Leave it empty for no limit.": "Déjelo vacío para no poner límite.",
  "One person may stand in for any number of others.": "Una persona puede representar a cualquier número de personas.",
  "Nobody may stand in for another.": "Nadie puede representar a otra persona.",
  "One person may stand in for {count} other in each request.":
    "Cada cual puede representar a {count} persona en cada solicitud.",
  "One person may stand in for {count} others in each request.":
    "Cada cual puede representar a {count} personas en cada solicitud.",

  // Using them
  "With the proxy of {names}": "En representación de {names}",
  "In whose name": "En nombre de quién",
  "{name} (you)": "{name} (usted)",
  "{name}, by proxy": "{name}, por delegación",
  "You fill in the fields and sign for one person at a time.": "Rellene los campos y firme por una persona cada vez.",
  Sign: "Firmar",
  "Sign for {count} people": "Firmar por {count} personas",
  "Sign on behalf of {name}": "Firmar en nombre de {name}",
  "Vote on behalf of {name}": "Votar en nombre de {name}",
  "{recorded} of {count} went through": "Registrados: {recorded} de {count}",
  "recorded.": "registrado.",
  "not recorded. They, a co-owner or another proxy acted first, and that stands.":
    "no registrado. Esa persona, un copropietario u otro representante actuó antes, y eso es lo que cuenta.",
  "not recorded. An earlier answer stands: a co-owner's, or one in your name.":
    "no registrado. Cuenta una respuesta anterior: la de un copropietario, o una dada en su nombre.",
  "not recorded. You may not stand in for any more people here.":
    "no registrado. No puede representar a más personas aquí.",
  "not confirmed. Try again: nothing counts twice.": "sin confirmar. Vuelva a intentarlo: nada cuenta dos veces.",
  "not recorded. {reason}": "no registrado. {reason}",
  "On behalf of others": "En nombre de otros",
  "Nothing is asked of you for them now.": "Ahora no tiene nada que hacer en su nombre.",
  "By proxy": "Por delegación",
  "By proxy: {name}": "Por delegación: {name}",
  "{name} voted in your name": "{name} votó en su nombre",
  "{name} signed in your name": "{name} firmó en su nombre",
};
