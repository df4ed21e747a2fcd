package domain

import "slices"

// DocumentTypeRules are an organization's rules for one type of document.
type DocumentTypeRules struct {
	OrganizationID ID
	Type           DocumentType
	// ReminderDays is in descending order.
	ReminderDays  []int
	ReminderNote  *string
	ConsentText   *string
	RetentionDays *int
	FileLimits    FileLimits
}

// DefaultRules are those that every organization starts with, in the order of the schema.
var DefaultRules = []DocumentTypeRules{
	{Type: General, ReminderDays: []int{30, 7}, FileLimits: FileLimits{MaxBytes: 100 * MiB, ContentTypes: GeneralTypes}},
	{Type: PowerOfAttorney, ReminderDays: []int{30, 7}, FileLimits: ScanLimits},
	{Type: MedicalRecord, ReminderDays: []int{30, 7}, FileLimits: ScanLimits},
	{
		Type:          Passport,
		ReminderDays:  []int{30, 7},
		RetentionDays: new(30),
		FileLimits:    DefaultEvidenceLimits,
		ConsentText:   stayConsent("passport"),
	},
	{
		Type:          Visa,
		ReminderDays:  []int{7, 3},
		RetentionDays: new(30),
		FileLimits:    DefaultEvidenceLimits,
		ConsentText:   stayConsent("visa"),
	},
	{Type: Form, ReminderDays: []int{30, 7}, FileLimits: ScanLimits},
}

// stayConsent is among the built-in wordings of package i18n.
//
//i18n:skip
func stayConsent(document string) *string {
	return new("I agree that a copy of my " + document + " is stored, encrypted, to register my stay. " +
		"It is shown to those who manage my stay, it is erased after the stay ends, and I can delete it sooner.")
}

// ErasesOn is the first day on which retention erases a document of a stay that ends on endsOn.
func (r *DocumentTypeRules) ErasesOn(endsOn *Date) *Date {
	if r.RetentionDays == nil || endsOn == nil {
		return nil
	}
	return new(endsOn.AddDays(*r.RetentionDays + 1))
}

// DueReminder is the nearest threshold that daysLeft has reached, unless that or a nearer one has fired.
func (r *DocumentTypeRules) DueReminder(daysLeft int, remindedWithin *int) (threshold int, isDue bool) {
	for _, days := range slices.Backward(r.ReminderDays) {
		if days >= daysLeft {
			hasFired := remindedWithin != nil && *remindedWithin <= days
			return days, !hasFired
		}
	}
	return 0, false
}

// NextNotice is the next day after today on which a reminder or the expiry falls due.
func (r *DocumentTypeRules) NextNotice(expiresOn, today Date) Date {
	for _, days := range r.ReminderDays {
		if days < today.DaysUntil(expiresOn) {
			return expiresOn.AddDays(-days)
		}
	}
	return expiresOn.AddDays(1)
}

// LifecyclePayload sums up one lifecycle run. The command prints it as JSON.
type LifecyclePayload struct {
	RemindersSent      int `json:"remindersSent"`
	Expired            int `json:"expired"`
	DeletionsProcessed int `json:"deletionsProcessed"`
	Deleted            int `json:"deleted"`
	DeletionsFailed    int `json:"deletionsFailed"`
	// GuestsErased is left out at zero, so that a run prints what it did before there was such a setting.
	GuestsErased int `json:"guestsErased,omitempty"`
}
