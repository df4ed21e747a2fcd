package mailer

var spanish = language{
	tag: "es",
	months: [12]string{
		"enero", "febrero", "marzo", "abril", "mayo", "junio",
		"julio", "agosto", "septiembre", "octubre", "noviembre", "diciembre",
	},
	dateFormat: "%d de %s de %d",

	expired:         "ha vencido",
	expiresToday:    "vence hoy",
	expiresTomorrow: "vence mañana",
	expiresInDays:   "vence en %d días",

	untitled: "Documento sin título",
	note:     "Nota",
	attached: "Su comprobante va adjunto como receipt.json. Consérvelo: es su propia prueba de esta firma.",
	copyLink: "O copie esta dirección en su navegador:",
	greeting: phrase{"Hola, {name}:", "Hola:"},
	footer:   phrase{"Enviado por Countersign en nombre de {organization}.", "Enviado por Countersign."},

	kinds: map[Kind]wording{
		SignInLink: {
			subject: phrase{"Inicie sesión en {organization}", "Inicie sesión en Countersign"},
			heading: "Inicie sesión",
			body:    []phrase{{"Aquí tiene el acceso a su cuenta. Cada enlace sirve una sola vez, durante 15 minutos."}},
			button: phrase{
				"Entrar como {name} ({organization})",
				"Entrar como {name}",
				"Entrar en {organization}",
				"Entrar",
			},
			closing: []phrase{{"No reenvíe este mensaje. Si no pidió iniciar sesión, puede ignorarlo."}},
		},
		SigningRequest: {
			subject: phrase{"Solicitud de firma: {title}"},
			heading: "Se solicita su firma",
			body: []phrase{
				{"{actor} le pide que lea y firme «{title}».", "Se le pide que lea y firme «{title}»."},
				{"El último día para firmar es el {deadline}."},
			},
			button: phrase{"Leer y firmar"},
		},
		SigningReminder: {
			subject: phrase{"Recordatorio de firma: {title}"},
			heading: "Todavía falta su firma",
			body: []phrase{
				{"{actor} le pidió que firmara «{title}» y aún no lo ha hecho.", "Aún no ha firmado «{title}»."},
				{"El último día para firmar es el {deadline}."},
			},
			button: phrase{"Leer y firmar"},
		},
		Receipt: {
			subject: phrase{"Usted firmó: {title}"},
			heading: "Su firma quedó registrada",
			body:    []phrase{{"Usted firmó «{title}» el {signedOn}.", "Usted firmó «{title}»."}},
			button:  phrase{"Abrir el documento"},
			closing: []phrase{{
				"Si no fue usted, avise de inmediato a {organization}.",
				"Si no fue usted, avise de inmediato a la administración.",
			}},
		},
		PaperReceipt: {
			subject: phrase{"Se registró una firma en papel a su nombre: {title}"},
			heading: "Su firma en papel quedó registrada",
			body: []phrase{
				{"{actor} registró que usted firmó «{title}» en papel.", "Se registró que usted firmó «{title}» en papel."},
				{"La firma tiene fecha del {signedOn}."},
			},
			button: phrase{"Abrir el documento"},
			closing: []phrase{{
				"Si usted no firmó, avise de inmediato a {organization}.",
				"Si usted no firmó, avise de inmediato a la administración.",
			}},
		},
		Completed: {
			subject: phrase{"Firma completada: {title}"},
			heading: "La firma se ha completado",
			body:    []phrase{{"«{title}» ya tiene las firmas necesarias."}, {"Se completó el {signedOn}."}},
			button:  phrase{"Abrir el documento"},
		},
		ExpiryReminder: {
			subject: phrase{"{title} ({about}) {expires}", "{title} {expires}"},
			heading: "Revise esta fecha de vencimiento",
			body: []phrase{
				{"«{title}», de {about}, {expires}.", "«{title}» {expires}."},
				{"Su último día de validez es el {expiresOn}."},
			},
			button: phrase{"Abrir el documento"},
		},
	},
}
