package i18n

import (
	"strconv"
	"time"
)

// months are translated as they stand within a date, which some languages inflect.
//
//i18n:messages
var months = [12]string{
	"January", "February", "March", "April", "May", "June",
	"July", "August", "September", "October", "November", "December",
}

// Date writes a day out, with the name of its month.
func (l *Language) Date(day time.Time) string {
	return l.T("{month} {day}, {year}", Values{
		"day":   strconv.Itoa(day.Day()),
		"month": l.T(months[day.Month()-1]),
		"year":  strconv.Itoa(day.Year()),
	})
}
