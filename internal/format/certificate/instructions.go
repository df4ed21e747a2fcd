package certificate

// instructionsRoom keeps the instructions on one page.
const instructionsRoom = 310

func writeInstructions(l *layout, subject Subject) {
	l.section("How to check this certificate", instructionsRoom)
	if subject.VerifyURL != "" {
		l.paragraph("In a browser: open " + subject.VerifyURL + " and choose this PDF, which is not uploaded. Make sure " +
			"that the address is the organization's. Or take these steps yourself.")
	}
	l.paragraph("1. The seal. Open this PDF in a reader that checks signatures, or run pdfsig on it. The signature " +
		"must be valid and cover the whole document. The reader may not know the seal's issuer; step 4 does not " +
		"depend on that.")

	source := "Take your own copy of the signed file."
	if subject.Original != nil {
		source = "Save the signed file from the reader's list of attachments, or with pdfdetach -saveall."
	}
	l.paragraph("2. The file. " + source + " Its SHA-256 must be the checksum on the first page.")
	l.codeRow("Command", "sha256sum FILE")
	l.MoveDown(5)

	l.paragraph("3. A signature's hash. Join its Checksum, Signer ID, Signed at and IP address, in that order, " +
		"exactly as printed and with nothing between or after them. Leave the address out if none was recorded. " +
		"The SHA-256 of that text must be its Hash. This shows that the four values belong together; step 4 shows " +
		"that they are genuine.")
	l.codeRow("Command", "printf '%s' 'CHECKSUM' 'SIGNER ID' 'SIGNED AT' 'IP ADDRESS' | sha256sum")
	l.MoveDown(5)

	l.paragraph("4. The log. Get the verifier key from the organization, or from a copy saved earlier: a forged " +
		"certificate would print a forged key. This command checks the seal, every receipt and the attached file, " +
		"and makes any count again, with no server or network. It checks a single receipt in the same way.")
	l.codeRow("Command", "countersign verify CERTIFICATE.pdf --key 'VERIFIER KEY'")
}
