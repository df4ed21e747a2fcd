export default {
  "{name} as a PDF": "{name} en PDF",
  "A picture cannot be read (page {pages}).": "Una imagen no se puede leer (página {pages}).",
  "Download the file and read it in another program before you sign, or ask the sender for a new one.":
    "Descargue el archivo y léalo con otro programa antes de firmar, o pida uno nuevo a quien lo envió.",
  "Issue the PDF in its place": "Emitir el PDF en su lugar",
  "It has a password, is damaged, or is of a kind that browsers do not show.":
    "Tiene contraseña, está dañado o es de un tipo que los navegadores no muestran.",
  "It is an XFA form, which only Adobe Reader shows.": "Es un formulario XFA, que solo muestra Adobe Reader.",
  "Making a PDF of this file…": "Creando un PDF de este archivo…",
  "No PDF can be made of it. It may be damaged, or have a password.":
    "No se puede convertir a PDF. Puede estar dañado o tener contraseña.",
  "Office files and scans": "Archivos de Office y escaneos",
  "Page {number}": "Página {number}",
  "Part of this file cannot be shown": "Parte de este archivo no se puede mostrar",
  "Save it as a PDF, and send that. With LibreOffice installed, this server could do it for you.":
    "Guárdelo como PDF y envíe ese PDF. Con LibreOffice instalado, este servidor podría hacerlo por usted.",
  "Scans and photos": "Escaneos y fotos",
  "Search finds only their titles, tags and descriptions. With Tesseract on the server, it would read them.":
    "La búsqueda solo encuentra sus títulos, etiquetas y descripciones. Con Tesseract en el servidor, los leería.",
  "Search finds the words on them.": "La búsqueda encuentra las palabras que contienen.",
  "Send a PDF in its place": "Enviar un PDF en su lugar",
  "Shown as a PDF made from it": "Se muestra convertido a PDF",
  "Signers may not see it either. Print the file to a new PDF, and send that.":
    "Puede que quienes firman tampoco lo vean. Imprima el archivo a un PDF nuevo y envíe ese PDF.",
  "Signers will have to download this file to read it": "Quienes firman tendrán que descargar este archivo para leerlo",
  "Some content is damaged (page {pages}).": "Parte del contenido está dañada (página {pages}).",
  "Text in a font that the file does not include is missing or wrong (page {pages}).":
    "Falta o es incorrecto el texto en una fuente que el archivo no incluye (página {pages}).",
  "That of your documents, so that search finds other forms of a word, and of people who have chosen none.":
    "El de sus documentos, para que la búsqueda encuentre otras formas de una palabra, y el de quienes no han elegido uno.",
  "With a PDF, what is signed is exactly what was shown, and you can place fields on it.":
    "Con un PDF, lo que se firma es exactamente lo que se mostró, y puede colocar campos encima.",
  "They can only be downloaded. With LibreOffice on the server, or a Gotenberg, they would show in the browser and could be sent as a PDF.":
    "Solo se pueden descargar. Con LibreOffice en el servidor, o un Gotenberg, se verían en el navegador y podrían enviarse como PDF.",
  "They show in the browser, and can be sent as a PDF.": "Se ven en el navegador y pueden enviarse como PDF.",
  "This file cannot be read in a browser": "Este archivo no se puede leer en un navegador",
  "Try fewer words or filters. This server does not read the words on scans.":
    "Pruebe con menos palabras o filtros. Este servidor no lee las palabras de los escaneos.",
  "Word, Excel, PowerPoint": "Word, Excel, PowerPoint",
};
