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

	copyAttached: "La copia firmada va adjunta como signed.pdf.",
	copyLinked:   "Abra el documento para descargar la copia firmada.",
	howToDispute: "Si esta firma no es suya, puede impugnarla: abra el documento y elija «Esta firma no es mía». " +
		"Se avisará a quienes gestionan el documento y quedará constancia para siempre.",
	sharedAddress: "Más de una cuenta tiene esta dirección, así que estos enlaces no muestran documentos personales. " +
		"Si es un error, pida a un administrador que quite la dirección de la otra cuenta.",
	whyConfirm: "Si la nueva dirección es suya, confírmela. Hasta entonces no sirve para firmar las solicitudes " +
		"abiertas que exigen identidad verificada. El enlace funciona durante 30 días.",
	andMore: "Y %d tokens más.",
	token:   phrase{"Token «{label}» de {name}", "Token de {name}"},
	webhook: phrase{"Webhook a {url}"},

	doNotForward: "Este enlace es solo suyo: quien lo tenga puede firmar en su nombre. No lo reenvíe, " +
		"y bórrelo si responde a este mensaje.",
	messageFrom: phrase{"Mensaje de {actor}", "Mensaje"},

	isVote:         "Los votos son nominales, no secretos, y no se pueden cambiar.",
	forOneDocument: "Vale para un solo documento.",
	forAnyDocument: "Vale para todos los documentos que no sean personales.",
	outcomes: map[string]string{
		"PASSED":    "Aprobada",
		"FAILED":    "Rechazada",
		"NO_QUORUM": "Sin decidir, por falta de quórum",
	},

	voteKinds: map[Kind]wording{
		SigningRequest: {
			subject: phrase{"Votación: {title}"},
			heading: "Se solicita su voto",
			body: []phrase{
				{"{actor} le pide que lea «{title}» y vote.", "Se le pide que lea «{title}» y vote."},
				{"El último día para votar es el {deadline}."},
			},
			button: phrase{"Leer y votar"},
		},
		SigningReminder: {
			subject: phrase{"Recordatorio de votación: {title}"},
			heading: "Todavía puede votar",
			body:    []phrase{{"Aún no ha votado sobre «{title}»."}, {"El último día para votar es el {deadline}."}},
			button:  phrase{"Leer y votar"},
		},
	},

	kinds: map[Kind]wording{
		VoteClosed: {
			subject: phrase{"La votación ha terminado: {title}"},
			heading: "La votación ha terminado",
			body:    []phrase{{"Estos son los resultados de la votación sobre «{title}»."}},
			button:  phrase{"Ver el recuento"},
		},
		Excluded: {
			subject: phrase{"Una votación de la que su unidad queda excluida: {title}"},
			heading: "Su unidad queda excluida de una votación",
			body: []phrase{
				{"Se ha abierto una votación sobre «{title}». Puede leerla, pero no votar por la unidad que se indica."},
			},
			button: phrase{"Abrir el documento"},
		},
		ProxyGiven: {
			subject: phrase{"{about} ya puede firmar por usted", "Alguien ya puede firmar por usted"},
			heading: "Tiene un representante",
			body: []phrase{
				{"{actor} registró una representación en papel a su nombre."},
				{"{about} puede firmar y votar por usted hasta el {expiresOn}.", "Alguien puede firmar y votar por usted."},
			},
			button:  phrase{"Verla o revocarla"},
			closing: []phrase{{"Usted aún puede actuar antes. Si no otorgó esta representación, revóquela de inmediato."}},
		},
		ProxyHeld: {
			subject: phrase{"Ya puede firmar por {about}", "Ya puede firmar por alguien"},
			heading: "Representa a otra persona",
			body: []phrase{
				{"Puede firmar y votar por {about} hasta el {expiresOn}.", "Ya puede firmar y votar por alguien."},
			},
			button: phrase{"Abrirla"},
		},
		ProxyRevoked: {
			subject: phrase{"Se ha revocado la representación de {about}", "Se ha revocado una representación"},
			heading: "Se ha revocado una representación",
			body: []phrase{
				{"Se ha revocado una representación que usted tenía de {about}.", "Se ha revocado una representación."},
				{"Lo que haya firmado con ella sigue siendo válido."},
			},
			button: phrase{"Ver sus representaciones"},
		},
		ProxyRequest: {
			subject: phrase{"Solicitud de firma como representante: {title}"},
			heading: "Puede firmar por otra persona",
			body:    []phrase{{"Se pide a alguien a quien usted representa que firme «{title}»."}},
			button:  phrase{"Leer y firmar"},
		},
		NewLink: {
			subject: phrase{"Su nuevo enlace: {title}"},
			heading: "Aquí tiene su nuevo enlace",
			body:    []phrase{{"Alguien pidió un nuevo enlace a «{title}». Si no fue usted, ignore este mensaje."}},
			button:  phrase{"Abrir el documento"},
		},
		EmailCode: {
			subject: phrase{"Su código para {organization}", "Su código"},
			heading: "Confirme su dirección",
			body:    []phrase{{"Escriba estos seis dígitos en la página que los pide. Valen durante diez minutos."}},
			closing: []phrase{{
				"No dé el código a nadie, ni siquiera a quien le envió el documento. " +
					"Si no lo pidió, ignore este mensaje.",
			}},
		},
		CopyForOthers: {
			subject: phrase{"Copia firmada: {title}"},
			heading: "Una copia firmada para usted",
			body: []phrase{{
				"Se ha firmado «{title}», y {actor} pidió que usted recibiera una copia.",
				"Se ha firmado «{title}», y se indicó que usted recibiera una copia.",
			}},
			button: phrase{"Descargar la copia en un plazo de 30 días"},
		},
		AreasDropped: {
			subject: phrase{"Los campos han perdido su lugar: {title}"},
			heading: "Los campos han perdido su lugar",
			body: []phrase{
				{"La nueva versión de «{title}» tiene otras páginas, así que sus campos ya no están en ellas."},
				{"Se piden los mismos datos, y la copia firmada los imprime en sus hojas de firmas."},
			},
			button: phrase{"Abrir el documento"},
		},
		Disputed: {
			subject: phrase{"Se ha impugnado una firma: {title}"},
			heading: "Se ha impugnado una firma",
			body: []phrase{
				{"{actor} declara que la firma a su nombre en «{title}» no es suya."},
				{"Mientras se sigan recogiendo firmas, ya no cuenta. La impugnación queda registrada."},
			},
			button: phrase{"Abrir el documento"},
		},
		ProviderProblem: {
			subject: phrase{"Un problema en el proveedor de firma: {title}"},
			heading: "Un problema en el proveedor de firma",
			body: []phrase{
				{"La solicitud de firma de «{title}» ya no está como se envió a Documenso, o un enlace ha caducado allí."},
				{"Solo cuenta la firma de la persona a quien se pidió. La pestaña Firmas del documento indica qué hacer."},
			},
			button: phrase{"Abrir el documento"},
		},
		RequestEnded: {
			subject: phrase{"Una nueva versión ha puesto fin a la firma: {title}"},
			heading: "Una nueva versión ha puesto fin a la firma",
			body: []phrase{
				{"{actor} emitió una nueva versión de «{title}»."},
				{"La firma de la versión anterior queda revocada. Sus firmas y su resultado siguen registrados."},
			},
			button: phrase{"Abrir el documento"},
		},
		AddressChanged: {
			subject: phrase{"Se cambió su dirección de correo en {organization}", "Se cambió su dirección de correo"},
			heading: "Se cambió su dirección",
			body: []phrase{{
				"{actor} cambió la dirección de su cuenta a {newAddress}.",
				"{actor} quitó la dirección de su cuenta.",
				"Se cambió la dirección de su cuenta.",
			}},
			button: phrase{"Confirmar la nueva dirección"},
			closing: []phrase{{
				"Si usted no lo pidió, avise de inmediato a los demás administradores: quien lea la nueva dirección " +
					"puede entrar en su nombre. Puede impugnar cualquier firma que se haga así.",
			}},
		},
		AdministratorRemoved: {
			subject: phrase{"{about} ya no es administrador", "Alguien ya no es administrador"},
			heading: "Revise lo que deja un antiguo administrador",
			body: []phrase{{
				"{about} ya no es administrador, pero puede conocer aún los secretos de lo que se enumera aquí.",
				"Un antiguo administrador puede conocer aún los secretos de lo que se enumera aquí.",
			}},
			button:  phrase{"Revisarlos"},
			closing: []phrase{{"Puede anularlos todos a la vez en la consola, o con endIssuedCredentials en la API."}},
		},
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
			subject: phrase{"{holder} firmó por usted: {title}", "Usted firmó: {title}"},
			heading: "Su firma quedó registrada",
			body: []phrase{{
				"{holder} firmó «{title}» en su representación.",
				"Usted firmó «{title}» el {signedOn}.",
				"Usted firmó «{title}».",
			}},
			button: phrase{"Abrir el documento"},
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
