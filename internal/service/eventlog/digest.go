package eventlog

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"

	"github.com/countersign-io/countersign/internal/domain"
)

// eventRecord is what the log commits to for an event. Its keys and their order are a stored format: never change
// them.
type eventRecord struct {
	Format         string          `json:"format"`
	ID             domain.ID       `json:"id"`
	OrganizationID domain.ID       `json:"organizationId"`
	Type           string          `json:"type"`
	OccurredAt     string          `json:"occurredAt"`
	ActorID        *domain.ID      `json:"actorId"`
	DocumentID     *domain.ID      `json:"documentId"`
	VersionID      *domain.ID      `json:"versionId"`
	Data           string          `json:"data"`
	Audience       domain.Audience `json:"audience"`
	Concerns       *domain.ID      `json:"concerns"`
	Resource       *string         `json:"resource"`
	IsPersonal     bool            `json:"isPersonal"`
	HidesActor     bool            `json:"hidesActor"`
	Salt           string          `json:"salt"`
}

// hasOwnRecord says whether an event's leaf is a record that can be handed out: a signature's, an outcome's or a
// passkey's.
func hasOwnRecord(e *domain.Event) bool {
	return e.Type == domain.SignatureCaptured || e.Type == domain.SigningDecided || e.Type == domain.PasskeyEnrolled
}

// Digest is the data of an event's leaf: the SHA-256 of its salted record, or of the one that can be handed out.
func Digest(e *domain.Event) [sha256.Size]byte {
	if hasOwnRecord(e) {
		var digest [sha256.Size]byte
		hash, _ := hex.DecodeString(e.Details().RecordHash)
		copy(digest[:], hash)
		return digest
	}

	record, _ := json.Marshal(eventRecord{ // Nothing in it can fail to encode.
		Format:         "countersign.event.v1",
		ID:             e.ID,
		OrganizationID: e.OrganizationID,
		Type:           e.Type,
		OccurredAt:     domain.FormatTime(e.OccurredAt),
		ActorID:        e.ActorID,
		DocumentID:     e.DocumentID,
		VersionID:      e.VersionID,
		Data:           string(e.Data),
		Audience:       e.Audience,
		Concerns:       e.Concerns,
		Resource:       e.Resource,
		IsPersonal:     e.IsPersonal,
		HidesActor:     e.HidesActor,
		Salt:           hex.EncodeToString(e.Salt),
	})
	return sha256.Sum256(record)
}
