package roster

// reading is a value under each of two conventions, and empty under one that
// it does not fit: day or month first, a decimal point or a decimal comma.
type reading [2]string

func certain(value string) reading { return reading{value, value} }

// doubts are the values of one column that fit both conventions, and the
// evidence of those that fit only one.
type doubts struct {
	open []doubt
	// provenOn is the first line that fits only this convention, or 0.
	provenOn [2]int
}

type doubt struct {
	row     int
	text    string
	reading reading
}

// note returns the value, or "" if it has to wait for the rest of the column.
func (d *doubts) note(row, line int, text string, r reading) string {
	if r[0] == r[1] {
		return r[0]
	}
	for convention, value := range r {
		if r[1-convention] == "" {
			if d.provenOn[convention] == 0 {
				d.provenOn[convention] = line
			}
			return value
		}
	}
	d.open = append(d.open, doubt{row, text, r})
	return ""
}

// convention is the one that the column follows, if it shows exactly one.
func (d *doubts) convention() (convention int, ok bool) {
	if d.provenOn[0] == 0 {
		return 1, d.provenOn[1] != 0
	}
	return 0, d.provenOn[1] == 0
}

func (d *doubts) isMixed() bool { return d.provenOn[0] != 0 && d.provenOn[1] != 0 }
