package domain

import (
	"encoding/hex"
	"math"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// MaxEmbedOrigins keeps the header that lists them short.
const MaxEmbedOrigins = 20

// Branding is how an organization's mail and signing page look. What it has not set is nil.
type Branding struct {
	Color   *string
	LogoURL *string
	ReplyTo *string
}

// Branding gives the logo a URL that changes with its bytes, so that it can be cached for good.
func (o *Organization) Branding(publicURL string) *Branding {
	branding := &Branding{Color: o.BrandColor, ReplyTo: o.ReplyTo}
	if o.LogoChecksum != nil {
		branding.LogoURL = new(publicURL + "/logos/" + o.ID.String() + "/" + *o.LogoChecksum)
	}
	return branding
}

// ReadableColor is the colour, darkened until it has WCAG's contrast for text against white.
func (b *Branding) ReadableColor() *string {
	const minContrast = 4.5
	if b.Color == nil {
		return nil
	}

	channels, _ := hex.DecodeString(strings.TrimPrefix(*b.Color, "#")) // CheckColor has checked it.
	for contrastWithWhite(channels) < minContrast {
		for i, channel := range channels {
			channels[i] = byte(int(channel) * 97 / 100)
		}
	}
	return new("#" + hex.EncodeToString(channels))
}

func contrastWithWhite(channels []byte) float64 {
	luminance := 0.0
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		value := float64(channels[i]) / 255
		linear := value / 12.92
		if value > 0.04045 {
			linear = math.Pow((value+0.055)/1.055, 2.4)
		}
		luminance += weight * linear
	}
	return 1.05 / (luminance + 0.05)
}

var (
	colorPattern = regexp.MustCompile(`^#[0-9a-fA-F]{6}$`)
	// An origin goes into a header as it is, so nothing else may pass.
	originPattern = regexp.MustCompile(`^https?://[a-z0-9]([a-z0-9.-]{0,251}[a-z0-9])?(:[0-9]{1,5})?$`)
)

// CheckColor refuses all but #rrggbb. Nil passes.
func CheckColor(field string, color *string) error {
	if color != nil && !colorPattern.MatchString(*color) {
		return Invalid(field, "`%s` must be a colour as #rrggbb, such as #1d4e89.", field)
	}
	return nil
}

// CleanOrigins gives origins as a browser spells them, each once.
func CleanOrigins(field string, origins []string) ([]string, error) {
	if len(origins) > MaxEmbedOrigins {
		return nil, LimitExceeded.Errorf("`%s` can have at most %d origins.", field, MaxEmbedOrigins).At(field)
	}

	cleaned := []string{}
	for _, given := range origins {
		origin := spellOrigin(strings.TrimSuffix(strings.TrimSpace(given), "/"))
		if !originPattern.MatchString(origin) {
			return nil, Invalid(field,
				"Each of `%s` must be an origin such as https://app.example.com, with no path and no wildcard.", field)
		}
		if !slices.Contains(cleaned, origin) {
			cleaned = append(cleaned, origin)
		}
	}
	return cleaned, nil
}

func spellOrigin(origin string) string {
	origin = strings.ToLower(origin)
	if strings.HasPrefix(origin, "https:") {
		return strings.TrimSuffix(origin, ":443")
	}
	return strings.TrimSuffix(origin, ":80")
}

// AllowsReturnTo says whether a URL is on one of the organization's embed origins. It refuses any that a browser might
// read differently.
func (o *Organization) AllowsReturnTo(address string) bool {
	parsed, err := url.Parse(address)
	if err != nil || parsed.User != nil || strings.ContainsAny(address, "\\ ") {
		return false
	}
	return slices.Contains(o.EmbedOrigins, spellOrigin(parsed.Scheme+"://"+parsed.Host))
}
