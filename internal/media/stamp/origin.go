package stamp

// These tell the reader of the sheets how the pages relate to the signed file.
//
//i18n:messages
const (
	originRevision = "This PDF begins with the signed file, byte for byte. " +
		"The signatures and these sheets are added to it."
	originSigned = "The signed file has digital signatures of its own, which drawing on it would break. " +
		"So this copy is made from its pages, and the file itself is attached, untouched."
	originEncrypted = "The signed file is encrypted. " +
		"So this copy is made from its pages, and the file itself is attached, untouched."
	originUnsound = "The signed file is laid out in a way that cannot be added to. " +
		"So this copy is made from its pages, and the file itself is attached, untouched."
	originPicture  = "The signed file is a picture, which the first page shows. It is also attached, untouched."
	originPictures = "The signed file has pictures, which the pages before these sheets show. " +
		"It is also attached, untouched."
	originText = "The signed file is plain text, which the pages before these sheets show. " +
		"It is also attached, untouched."
	originNotShown = "The signed file cannot be shown here. It is attached to this PDF, untouched."
)
