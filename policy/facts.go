package policy

import (
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
)

// Facts are all that a decision about one user and one document, or one version of it, depends on.
type Facts struct {
	// Level is the user's on the document's resource.
	Level           domain.PermissionLevel
	IsAdministrator bool
	// CanPublish is EDIT on publishing.
	CanPublish    bool
	SharesMailbox bool
	// ByLink says that the user has a SIGN token. IsSigner then counts only for that token's version.
	ByLink    bool
	Relations domain.Relations
	// IsSigner is about the version, or for a document about any of its versions. With a shared mailbox, having signed
	// a personal document counts only where a request asked for it.
	IsSigner   bool
	IsPersonal bool
	Status     domain.DocumentStatus
	// IsDraft is true of a draft, and of a document that has nothing else.
	IsDraft bool
}

// byName gives the facts the names that rules.csv uses.
func (f Facts) byName() map[string]bool {
	has := func(r domain.Relations) bool { return f.Relations&r != 0 }
	return map[string]bool{
		"always":         true,
		"level_view":     f.Level == domain.LevelView || f.Level == domain.LevelEdit,
		"level_edit":     f.Level == domain.LevelEdit,
		"administrator":  f.IsAdministrator,
		"publisher":      f.CanPublish,
		"shared_mailbox": f.SharesMailbox,
		"link":           f.ByLink,
		"creator":        has(domain.IsCreator),
		"subject":        has(domain.IsSubject),
		"coordinator":    has(domain.IsCoordinator),
		"public":         has(domain.IsPublicReader),
		"required_rank":  has(domain.HasRequiredRank),
		"grant_view":     has(domain.HasViewGrant),
		"grant_download": has(domain.HasDownloadGrant),
		"grant_edit":     has(domain.HasEditGrant),
		"signer":         f.IsSigner,
		"personal":       f.IsPersonal,
		"draft":          f.IsDraft,
		"erased":         f.Status.IsErased(),
		"deleted":        f.Status == domain.Deleted,
	}
}

// satisfy says whether every term of a rule's condition is true. It reads on after a false term, so that it always
// reports an unknown fact.
func (f Facts) satisfy(condition string) (bool, error) {
	facts := f.byName()
	isSatisfied := true
	for term := range strings.FieldsSeq(condition) {
		name, isNegated := strings.CutPrefix(term, "!")
		value, ok := facts[name]
		if !ok {
			return false, fmt.Errorf("unknown fact %q", name)
		}
		if value == isNegated {
			isSatisfied = false
		}
	}
	return isSatisfied, nil
}
