package signing

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"errors"
	"image/png"
	"math"
	"strings"

	"github.com/mileusna/useragent"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

const (
	maxDrawingBytes  = 256 << 10
	maxDrawingPixels = 8_000_000
)

// newSignature checks what a signer sent, and adds what the server knows of how they signed.
func newSignature(v *domain.Viewer, client domain.Client, input domain.SignDocumentInput) (domain.Signature, error) {
	if domain.IsBlank(input.ConsentText) {
		return domain.Signature{}, domain.ConsentMissing.
			Errorf("A signature needs the wording that the signer agreed to.").
			At("consentText")
	}
	data := signatureData(input.Type, input.Data)
	err := errors.Join(
		checkData(input.Type, optional.OrZero(data)),
		checkDevice(optional.OrZero(input.Device)),
		checkLocation(optional.OrZero(input.Location)),
		domain.CheckLength("consentText", &input.ConsentText, domain.MaxConsentText),
		domain.CheckLength("consentCheckboxId", input.ConsentCheckboxID, domain.MaxName),
	)
	if err != nil {
		return domain.Signature{}, err
	}
	return domain.Signature{
		SignerID:          v.UserID,
		SignerName:        v.Name,
		Method:            domain.InApp,
		Type:              &input.Type,
		Data:              data,
		Authentication:    &v.Method,
		VerifiedEmail:     v.VerifiedEmail,
		TokenID:           v.TokenID,
		TokenIssuedBy:     v.IssuedBy,
		IPAddress:         optional.NilIfZero(client.IPAddress),
		UserAgent:         optional.NilIfZero(client.UserAgent),
		Device:            describeDevice(input.Device, client.UserAgent),
		Location:          storableLocation(input.Location),
		ConsentText:       input.ConsentText,
		ConsentCheckboxID: input.ConsentCheckboxID,
	}, nil
}

// signatureData is what is kept of the data that came with this type of signature.
func signatureData(kind domain.SignatureType, data *string) *string {
	switch kind {
	case domain.Typed:
		return data
	case domain.Draw:
		// A canvas gives its picture as a data URL.
		return new(strings.TrimPrefix(optional.OrZero(data), "data:image/png;base64,"))
	default:
		return nil
	}
}

func checkData(kind domain.SignatureType, data string) error {
	switch kind {
	case domain.Typed:
		return domain.CheckText("data", data, domain.MaxName)
	case domain.Draw:
		return checkDrawing(data)
	default:
		return nil
	}
}

func checkDrawing(encoded string) error {
	notPNG := domain.Invalid("data", "A drawn signature must be a whole PNG image in base64.")
	drawing, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return notPNG
	}
	if len(drawing) > maxDrawingBytes {
		return domain.Invalid("data", "The drawing is too large: the limit is 256 KiB.")
	}
	size, err := png.DecodeConfig(bytes.NewReader(drawing))
	if err != nil {
		return notPNG
	}
	if int64(size.Width)*int64(size.Height) > maxDrawingPixels {
		return domain.Invalid("data", "The drawing is too large: the limit is 8 megapixels.")
	}
	if _, err := png.Decode(bytes.NewReader(drawing)); err != nil {
		return notPNG
	}
	return nil
}

func checkDevice(device domain.Device) error {
	for _, text := range []*string{device.Browser, device.OS, device.ScreenResolution, device.ID, device.Model} {
		if err := domain.CheckLength("device", text, domain.MaxName); err != nil {
			return err
		}
	}
	return nil
}

// describeDevice fills in from the user agent what the client left out.
func describeDevice(given *domain.Device, userAgent string) *domain.Device {
	agent := useragent.Parse(userAgent)
	var kind domain.DeviceType
	switch {
	case agent.Tablet:
		kind = "TABLET"
	case agent.Mobile:
		kind = "MOBILE"
	case agent.Desktop:
		kind = "DESKTOP"
	}
	device := optional.OrZero(given)
	device.Type = cmp.Or(device.Type, optional.NilIfZero(kind))
	device.Browser = cmp.Or(device.Browser, optional.NilIfZero(strings.ToValidUTF8(agent.Name, "")))
	device.OS = cmp.Or(device.OS, optional.NilIfZero(agent.OS))
	return optional.NilIfZero(device)
}

func checkLocation(location domain.Location) error {
	// Written so that NaN fails.
	isOnEarth := math.Abs(location.Latitude) <= 90 && math.Abs(location.Longitude) <= 180
	if !isOnEarth || optional.OrZero(location.AccuracyMeters) < 0 {
		return domain.Invalid("location",
			"A location needs a latitude from -90 to 90, a longitude from -180 to 180, and an accuracy of zero or more.")
	}
	return nil
}

// storableLocation adds zero, which turns -0 into 0, since jsonb cannot keep the sign.
func storableLocation(given *domain.Location) *domain.Location {
	if given == nil {
		return nil
	}
	return &domain.Location{
		Latitude:       given.Latitude + 0,
		Longitude:      given.Longitude + 0,
		AccuracyMeters: given.AccuracyMeters,
	}
}
