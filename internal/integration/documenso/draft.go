package documenso

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

const (
	maxLabel = 255 // Of an external id, a title or a name.
	maxNote  = 5000
)

// Signer is someone asked to sign. Two signers may share an address.
type Signer struct {
	Name, Email string
	// Step orders the signers. Documenso knows only "all at once" and "one by
	// one", so once there are two steps the signers of a step take turns too.
	Step int
}

// Draft is what Send makes an envelope of. Documenso e-mails the Message to the signers.
type Draft struct {
	ExternalID, Title, FileName, Message string
	Signers                              []Signer
	// Open gives the PDF. It is not called if the envelope exists.
	Open func() (io.ReadCloser, error)
	// SignaturePage is the page, from 1, at whose foot the signatures go. 0 means the first.
	SignaturePage int
}

type payload struct {
	Title      string             `json:"title"`
	Type       string             `json:"type"`
	ExternalID string             `json:"externalId"`
	Recipients []payloadRecipient `json:"recipients"`
	Meta       struct {
		Message            string `json:"message,omitempty"`
		SigningOrder       string `json:"signingOrder"`
		DistributionMethod string `json:"distributionMethod"`
	} `json:"meta"`
}

type payloadRecipient struct {
	Email        string  `json:"email"`
	Name         string  `json:"name"`
	Role         string  `json:"role"`
	SigningOrder int     `json:"signingOrder"`
	Fields       []field `json:"fields"`
}

// field is measured in percent of the page, from its top left.
type field struct {
	Type   string  `json:"type"`
	Page   int     `json:"page"`
	X      float64 `json:"positionX"`
	Y      float64 `json:"positionY"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

func (d Draft) check() error {
	switch {
	case d.ExternalID == "" || len(d.ExternalID) > maxLabel:
		return invalid(fmt.Sprintf("an external id has 1 to %d bytes", maxLabel))
	case strings.TrimSpace(d.Title) == "":
		return invalid("an envelope needs a title")
	case len(d.Signers) == 0:
		return invalid("an envelope needs a signer")
	case d.Open == nil:
		return invalid("an envelope needs a file")
	}
	if i := slices.IndexFunc(d.Signers, func(s Signer) bool { return !strings.Contains(s.Email, "@") }); i >= 0 {
		return invalid(fmt.Sprintf("signer %d has no e-mail address", i+1))
	}
	return nil
}

// turns gives each signer a signing order of their own, from 1: by step, then as listed.
func (d Draft) turns() []int {
	queue := make([]int, len(d.Signers))
	for i := range queue {
		queue[i] = i
	}
	slices.SortStableFunc(queue, func(a, b int) int { return cmp.Compare(d.Signers[a].Step, d.Signers[b].Step) })
	turns := make([]int, len(queue))
	for place, signer := range queue {
		turns[signer] = place + 1
	}
	return turns
}

func (d Draft) payload() payload {
	p := payload{Title: clip(d.Title, maxLabel), Type: "DOCUMENT", ExternalID: d.ExternalID}
	p.Meta.Message, p.Meta.SigningOrder, p.Meta.DistributionMethod = clip(d.Message, maxNote), "PARALLEL", "EMAIL"
	for i, turn := range d.turns() {
		signer := d.Signers[i]
		if signer.Step != d.Signers[0].Step {
			p.Meta.SigningOrder = "SEQUENTIAL"
		}
		p.Recipients = append(p.Recipients, payloadRecipient{
			Email: strings.TrimSpace(signer.Email), Name: clip(signer.Name, maxLabel), Role: "SIGNER", SigningOrder: turn,
			Fields: []field{signatureField(max(d.SignaturePage, 1), turn-1, len(d.Signers))},
		})
	}
	return p
}

// signatureField places one of count boxes in a grid at the foot of the page.
// The boxes shrink so that none overlaps and the grid stays in the lowest third.
func signatureField(page, index, count int) field {
	const left, span, bottom, tallest, band, filled = 5.0, 90.0, 97.0, 6.0, 30.0, 0.9
	columns := max(3, int(math.Ceil(math.Sqrt(float64(count)))))
	rows := (count + columns - 1) / columns
	width, height := span/float64(columns), min(tallest, band/float64(rows))
	return field{
		Type: "SIGNATURE", Page: page,
		X: left + width*float64(index%columns), Y: bottom - height*float64(rows-index/columns),
		Width: width * filled, Height: height * filled,
	}
}

// arrange puts recipients in the order of the signers. Documenso keeps no order
// and addresses can repeat, so the signing order tells who is who.
func (d Draft) arrange(recipients []wireRecipient) ([]wireRecipient, error) {
	byTurn := make(map[int]wireRecipient, len(recipients))
	for _, recipient := range recipients {
		byTurn[recipient.SigningOrder] = recipient
	}
	arranged := make([]wireRecipient, len(d.Signers))
	for i, turn := range d.turns() {
		arranged[i] = byTurn[turn]
		if len(recipients) != len(d.Signers) || !strings.EqualFold(arranged[i].Email, strings.TrimSpace(d.Signers[i].Email)) {
			return nil, invalid("an envelope with this external id exists, and has other signers")
		}
	}
	return arranged, nil
}
