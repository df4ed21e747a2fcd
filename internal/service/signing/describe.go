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

// describe checks what a signer sent, and adds what the server knows of how they signed.
func describe(v *domain.Viewer, client domain.Client, in domain.SignDocumentInput) (domain.Signature, error) {
	if domain.IsBlank(in.ConsentText) {
		return domain.Signature{}, domain.ConsentMissing.Errorf("A signature needs the wording that the signer agreed to.").At("consentText")
	}
	data, badData := cleanData(in.Type, in.Data)
	device, badDevice := describeDevice(in.Device, client.UserAgent)
	location, badLocation := cleanLocation(in.Location)
	return domain.Signature{
			SignerID: v.UserID, SignerName: v.Name, Method: domain.InApp, Type: &in.Type, Data: data,
			Authentication: &v.Method, VerifiedEmail: v.VerifiedEmail, TokenID: v.TokenID, TokenIssuedBy: v.IssuedBy,
			IPAddress: optional.NilIfZero(client.IPAddress), UserAgent: optional.NilIfZero(client.UserAgent), Device: device, Location: location,
			ConsentText: in.ConsentText, ConsentCheckboxID: in.ConsentCheckboxID,
		}, errors.Join(badData, badDevice, badLocation,
			domain.CheckLength("consentText", &in.ConsentText, domain.MaxConsentText),
			domain.CheckLength("consentCheckboxId", in.ConsentCheckboxID, domain.MaxName))
}

func cleanData(kind domain.SignatureType, data *string) (*string, error) {
	switch kind {
	case domain.Typed:
		return data, domain.CheckText("data", optional.OrZero(data), domain.MaxName)
	case domain.Draw:
		// A canvas gives its picture as a data URL.
		encoded := strings.TrimPrefix(optional.OrZero(data), "data:image/png;base64,")
		return &encoded, checkDrawing(encoded)
	default:
		return nil, nil
	}
}

func checkDrawing(encoded string) error {
	const mostBytes, mostPixels = 256 << 10, 8_000_000
	notPNG := domain.Invalid("data", "A drawn signature must be a whole PNG image in base64.")
	drawing, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return notPNG
	}
	if len(drawing) > mostBytes {
		return domain.Invalid("data", "The drawing is too large: the limit is 256 KiB.")
	}
	size, err := png.DecodeConfig(bytes.NewReader(drawing))
	if err != nil {
		return notPNG
	}
	if int64(size.Width)*int64(size.Height) > mostPixels {
		return domain.Invalid("data", "The drawing is too large: the limit is 8 megapixels.")
	}
	if _, err := png.Decode(bytes.NewReader(drawing)); err != nil {
		return notPNG
	}
	return nil
}

func describeDevice(given *domain.Device, userAgent string) (*domain.Device, error) {
	device := optional.OrZero(given)
	for _, text := range []*string{device.Browser, device.OS, device.ScreenResolution, device.ID, device.Model} {
		if err := domain.CheckLength("device", text, domain.MaxName); err != nil {
			return nil, err
		}
	}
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
	device.Type = cmp.Or(device.Type, optional.NilIfZero(kind))
	device.Browser = cmp.Or(device.Browser, optional.NilIfZero(strings.ToValidUTF8(agent.Name, "")))
	device.OS = cmp.Or(device.OS, optional.NilIfZero(agent.OS))
	return optional.NilIfZero(device), nil
}

func cleanLocation(given *domain.Location) (*domain.Location, error) {
	if given == nil {
		return nil, nil
	}
	if !(math.Abs(given.Latitude) <= 90 && math.Abs(given.Longitude) <= 180) || optional.OrZero(given.AccuracyMeters) < 0 {
		return nil, domain.Invalid("location", "A location needs a latitude from -90 to 90, a longitude from -180 to 180, and an accuracy of zero or more.")
	}
	// Adding zero turns -0, which jsonb cannot keep, into 0.
	return &domain.Location{Latitude: given.Latitude + 0, Longitude: given.Longitude + 0, AccuracyMeters: given.AccuracyMeters}, nil
}
