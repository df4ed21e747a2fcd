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
	maxLabelBytes   = 255 // Of an external id, a title or a name.
	maxMessageBytes = 5000
)

// Signer is someone asked to sign. Two signers may share an address.
type Signer struct {
	Name  string
	Email string
	// Step orders the signers. Documenso knows only "all at once" and "one by
	// one", so once there are two steps the signers of a step sign one by one too.
	Step int
}

// Draft is what Send makes an envelope of. Documenso e-mails the Message to the signers.
type Draft struct {
	ExternalID string
	Title      string
	FileName   string
	Message    string
	Signers    []Signer
	// Open gives the PDF. It is not called if the envelope exists.
	Open func() (io.ReadCloser, error)
	// SignaturePage is the page, from 1, at whose foot the signatures go. 0 means the first.
	SignaturePage int
}

// createPayload describes a new envelope to Documenso.
type createPayload struct {
	Title      string             `json:"title"`
	Type       string             `json:"type"`
	ExternalID string             `json:"externalId"`
	Recipients []payloadRecipient `json:"recipients"`
	Meta       struct {
		Message            string `json:"message,omitempty"`
		SigningOrder       string `json:"signingOrder"`
		DistributionMethod string `json:"distributionMethod"`
		Expiration         struct {
			Disabled bool `json:"disabled"`
		} `json:"envelopeExpirationPeriod"`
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
	case d.ExternalID == "" || len(d.ExternalID) > maxLabelBytes:
		return invalidDraft(fmt.Sprintf("an external id has 1 to %d bytes", maxLabelBytes))
	case strings.TrimSpace(d.Title) == "":
		return invalidDraft("an envelope needs a title")
	case len(d.Signers) == 0:
		return invalidDraft("an envelope needs a signer")
	case d.Open == nil:
		return invalidDraft("an envelope needs a file")
	}

	for i, signer := range d.Signers {
		if !strings.Contains(signer.Email, "@") {
			return invalidDraft(fmt.Sprintf("signer %d has no e-mail address", i+1))
		}
	}
	return nil
}

// signingOrders gives each signer a signing order of their own, from 1: by step, then as listed.
func (d Draft) signingOrders() []int {
	byStep := make([]int, len(d.Signers)) // indexes into d.Signers
	for i := range byStep {
		byStep[i] = i
	}
	slices.SortStableFunc(byStep, func(a, b int) int { return cmp.Compare(d.Signers[a].Step, d.Signers[b].Step) })

	orders := make([]int, len(byStep))
	for place, signer := range byStep {
		orders[signer] = place + 1
	}
	return orders
}

func (d Draft) hasSeveralSteps() bool {
	return slices.ContainsFunc(d.Signers, func(s Signer) bool { return s.Step != d.Signers[0].Step })
}

func (d Draft) payload() createPayload {
	p := createPayload{Title: truncate(d.Title, maxLabelBytes), Type: "DOCUMENT", ExternalID: d.ExternalID}
	p.Meta.Message = truncate(d.Message, maxMessageBytes)
	p.Meta.DistributionMethod = "EMAIL"
	// Links would stop working after three months. A request has its own deadline, which can be moved.
	p.Meta.Expiration.Disabled = true
	p.Meta.SigningOrder = "PARALLEL"
	if d.hasSeveralSteps() {
		p.Meta.SigningOrder = "SEQUENTIAL"
	}

	page := max(d.SignaturePage, 1)
	for i, order := range d.signingOrders() {
		signer := d.Signers[i]
		p.Recipients = append(p.Recipients, payloadRecipient{
			Email:        strings.TrimSpace(signer.Email),
			Name:         truncate(signer.Name, maxLabelBytes),
			Role:         RoleSigner,
			SigningOrder: order,
			Fields:       []field{signatureField(page, order-1, len(d.Signers))},
		})
	}
	return p
}

// signatureField places one of count boxes in a grid at the foot of the page.
// The boxes shrink so that none overlaps and the grid stays in the lowest third.
func signatureField(page, index, count int) field {
	const (
		gridLeft      = 5.0
		gridWidth     = 90.0
		gridBottom    = 97.0
		maxGridHeight = 30.0
		maxCellHeight = 6.0
		minColumns    = 3
		boxScale      = 0.9 // How much of its cell a box fills, each way.
	)
	columns := max(minColumns, int(math.Ceil(math.Sqrt(float64(count)))))
	rows := (count + columns - 1) / columns
	cellWidth := gridWidth / float64(columns)
	cellHeight := min(maxCellHeight, maxGridHeight/float64(rows))

	column := index % columns
	row := index / columns
	return field{
		Type:   "SIGNATURE",
		Page:   page,
		X:      gridLeft + cellWidth*float64(column),
		Y:      gridBottom - cellHeight*float64(rows-row),
		Width:  cellWidth * boxScale,
		Height: cellHeight * boxScale,
	}
}

// isDefault says that the team's settings added the recipient: all of ours have a signing order, and those have none.
func (r wireRecipient) isDefault() bool { return r.SigningOrder == 0 }

// matchRecipients puts our recipients in the order of the signers. Documenso keeps no order
// and addresses can repeat, so the signing order tells who is who.
func (d Draft) matchRecipients(recipients []wireRecipient) ([]wireRecipient, error) {
	const otherSigners = "an envelope with this external id exists, and has other signers"
	recipients = slices.DeleteFunc(slices.Clone(recipients), wireRecipient.isDefault)
	if len(recipients) != len(d.Signers) {
		return nil, invalidDraft(otherSigners)
	}
	byOrder := make(map[int]wireRecipient, len(recipients))
	for _, recipient := range recipients {
		byOrder[recipient.SigningOrder] = recipient
	}

	matched := make([]wireRecipient, len(d.Signers))
	for i, order := range d.signingOrders() {
		matched[i] = byOrder[order]
		if !strings.EqualFold(matched[i].Email, strings.TrimSpace(d.Signers[i].Email)) {
			return nil, invalidDraft(otherSigners)
		}
	}
	return matched, nil
}
