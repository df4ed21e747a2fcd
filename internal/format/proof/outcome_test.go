package proof

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
)

// sampleOutcome is SIGNED by two of three people, with a quorum of 2/3.
func sampleOutcome() OutcomeRecord {
	admin := &Person{UserID: "admin", Name: "Admin"}
	return OutcomeRecord{
		Format: OutcomeFormat,
		Cause:  CauseQuorum,
		Status: StatusSigned,
		Rule:   Rule{CountBy: CountByUser, Numerator: 2, Denominator: 3},
		Signers: []SignerCount{
			{UserID: "a", Name: "Ana", Weight: 1, Answer: AnswerSigned, SignatureID: "sa"},
			{UserID: "b", Name: "Ben", Weight: 1, Answer: AnswerSigned, SignatureID: "sb"},
			{UserID: "c", Name: "Cleo", Weight: 1, Answer: AnswerDeclined, DeclinedAt: "noon", TokenIssuedBy: admin},
		},
		Units:   []UnitCount{},
		Changes: []SignerChange{{Kind: ChangeRemoved, UserID: "d", Name: "Dan", ChangedBy: admin}},
	}
}

// sampleUnitOutcome is sampleOutcome with a signed unit and a declined one.
func sampleUnitOutcome(signedWeight, declinedWeight int64) OutcomeRecord {
	r := sampleOutcome()
	r.Rule.CountBy = CountByUnit
	for i := range r.Signers {
		r.Signers[i].Weight = 0
	}
	r.Units = []UnitCount{
		{UnitID: "1", Weight: signedWeight, Answer: AnswerSigned, SignedBy: []string{"a", "b"}, DeclinedBy: []string{}},
		{UnitID: "2", Weight: declinedWeight, Answer: AnswerDeclined, SignedBy: []string{}, DeclinedBy: []string{"c"}},
	}
	return r
}

func TestRecountIsExact(t *testing.T) {
	want := Count{All: Sum{3, 3}, Signed: Sum{2, 2}, Declined: Sum{1, 1}, HasQuorum: true}
	if count := must(Recount(sampleOutcome())); count != want {
		t.Errorf("got %+v", count)
	}

	// A float64 cannot tell these weights apart, and their products do not fit into 64 bits.
	const third = math.MaxInt64 / 3
	for _, c := range []struct {
		signed     int64
		declined   int64
		mustExceed bool
		isMet      bool
	}{
		{2 * third, third, false, true},
		{2*third - 1, third, false, false},
		{2 * third, third, true, false},
		{2*third + 1, third, true, true},
		{0, 0, false, false},
	} {
		record := sampleUnitOutcome(c.signed, c.declined)
		record.Rule.MustExceed = c.mustExceed
		if _, err := Recount(record); (err == nil) != c.isMet {
			t.Errorf("%+v as SIGNED gave %v", c, err)
		}
		record.Cause = CauseExpired
		record.Status = StatusPending
		if _, err := Recount(record); (err == nil) == c.isMet {
			t.Errorf("%+v as expired gave %v", c, err)
		}
	}
}

func TestRecountRefusesARecordThatContradictsItself(t *testing.T) {
	byUser := map[string]func(*OutcomeRecord){
		"does not give the status SIGNED": func(r *OutcomeRecord) { r.Rule.Numerator = 3 },
		`the cause "REVOKED"`:             func(r *OutcomeRecord) { r.Cause = CauseRevoked },
		`the cause "LUCK"`:                func(r *OutcomeRecord) { r.Cause = "LUCK" },
		"quorum of 0/3":                   func(r *OutcomeRecord) { r.Rule.Numerator = 0 },
		"quorum of 2/0":                   func(r *OutcomeRecord) { r.Rule.Denominator = 0 },
		`counts by "HEAD"`:                func(r *OutcomeRecord) { r.Rule.CountBy = "HEAD" },
		`signer "a" is listed twice`:      func(r *OutcomeRecord) { r.Signers[1].UserID = "a" },
		`signature "sa" is listed twice`:  func(r *OutcomeRecord) { r.Signers[1].SignatureID = "sa" },
		"has the weight 5":                func(r *OutcomeRecord) { r.Signers[0].Weight = 5 },
		"has the weight -1":               func(r *OutcomeRecord) { r.Signers[2].Weight = -1 },
		`has the answer "YES"`:            func(r *OutcomeRecord) { r.Signers[2].Answer = "YES" },
		"SIGNED without a signature":      func(r *OutcomeRecord) { r.Signers[0].SignatureID = "" },
		"PENDING with a signature":        func(r *OutcomeRecord) { r.Signers[0].Answer = AnswerPending },
		"with the time of a refusal":      func(r *OutcomeRecord) { r.Signers[2].Answer = AnswerPending },
		"lists units":                     func(r *OutcomeRecord) { r.Units = []UnitCount{{}} },
		"change 1":                        func(r *OutcomeRecord) { r.Changes[0].UnitID = "1" },
	}
	for text, edit := range byUser {
		record := sampleOutcome()
		edit(&record)
		_, err := Recount(record)
		wantError(t, err, text)
	}

	byUnit := map[string]func(*OutcomeRecord){
		`unit "1" is listed twice`:   func(r *OutcomeRecord) { r.Units[1].UnitID = "1" },
		"negative weight":            func(r *OutcomeRecord) { r.Units[1].Weight = -1 },
		"more than can be counted":   func(r *OutcomeRecord) { r.Units[0].Weight = math.MaxInt64 },
		`by "c", who has not signed`: func(r *OutcomeRecord) { r.Units[0].SignedBy = []string{"c"} },
		`by "x", who has not signed`: func(r *OutcomeRecord) { r.Units[0].SignedBy = []string{"x"} },
		"though someone signed":      func(r *OutcomeRecord) { r.Units[1].SignedBy = []string{"a"} },
		"nobody has signed": func(r *OutcomeRecord) {
			r.Units[0].SignedBy = nil
			r.Signers = r.Signers[2:]
		},
	}
	for text, edit := range byUnit {
		record := sampleUnitOutcome(2, 1)
		edit(&record)
		_, err := Recount(record)
		wantError(t, err, text)
	}

	ofRelease1 := sampleUnitOutcome(2, 1)
	ofRelease1.Units[0].SignedBy = nil
	must(Recount(ofRelease1))
}

func TestACountIsHeldToTheSignatures(t *testing.T) {
	const end = 10
	for _, c := range []struct {
		signature LoggedSignature
		// want is part of the error, or empty if there must be none.
		want string
	}{
		{LoggedSignature{ID: "later", SignerID: "c", Index: end + 1}, ""},
		{LoggedSignature{ID: "replaced", SignerID: "a", Index: 1, IsDisputed: true}, ""},
		{LoggedSignature{ID: "sa", SignerID: "a", Index: 2}, ""},
		{LoggedSignature{ID: "first", SignerID: "a", Index: 1}, "is not counted"},
		{LoggedSignature{ID: "newer", SignerID: "a", Index: 5, IsDisputed: true}, "is not counted"},
		{LoggedSignature{ID: "sc", SignerID: "c", Index: 5}, "is not counted"},
		{LoggedSignature{ID: "sx", SignerID: "x", Index: 5}, "is not counted"},
		{LoggedSignature{ID: "sa", SignerID: "x", Index: 2}, "someone who did not give it"},
		{LoggedSignature{ID: "sa", SignerID: "a", Index: end + 1}, "not in the log by then"},
		{LoggedSignature{ID: "sa", SignerID: "a", Index: 2, UnitIDs: []string{"2"}}, `given for unit "2"`},
	} {
		signatures := LoggedSignatures{
			"sa": {ID: "sa", SignerID: "a", Index: 2, UnitIDs: []string{"1"}},
			"sb": {ID: "sb", SignerID: "b", Index: 3, UnitIDs: []string{"1"}},
		}
		signatures[c.signature.ID] = c.signature
		err := sampleUnitOutcome(2, 1).Standing().CheckSignatures(signatures, end)
		if c.want != "" {
			wantError(t, err, c.want)
		} else if err != nil {
			t.Errorf("%+v gave %v", c.signature, err)
		}
	}
}

func TestOutcomesAreParsedStrictlyAtAnyDepth(t *testing.T) {
	text := sampleUnitOutcome(2, 1).Marshal()
	if parsed := must(ParseOutcomeRecord(text)); !reflect.DeepEqual(parsed, sampleUnitOutcome(2, 1)) {
		t.Errorf("it came back as %+v", parsed)
	}
	for _, c := range [][3]string{
		{`"numerator":2`, `"numerator":2,"numerator":1`, `in its "rule", it has the key "numerator" twice`},
		{`"numerator":2`, `"numerator":2.0`, `its "numerator" has the wrong type`},
		{`"mustExceed":false,`, ``, `it has no "mustExceed"`},
		{`"answer":"DECLINED"`, `"answer":"DECLINED","Answer":"SIGNED"`, `in its "signers", it has the unknown key`},
		{`"name":"Admin"`, `"name":null`, `in its "tokenIssuedBy", its "name" has the wrong type`},
		{`"signers":[`, `"signers":[null,`, `its "signers" has the wrong type`},
		{`"signers":[`, `"signers":[[],`, `its "signers" has the wrong type`},
		{`"signedBy":["a"`, `"signedBy":[null`, `its "signedBy" has the wrong type`},
		{`"signedBy":[]`, `"signedBy":{}`, `its "signedBy" has the wrong type`},
		{`"weight":2`, `"weight":9223372036854775808`, `its "weight" has the wrong type`},
		{OutcomeFormat, SignatureFormat, "its format is not"},
	} {
		_, err := ParseOutcomeRecord(strings.Replace(text, c[0], c[1], 1))
		wantError(t, err, c[2])
	}
}

func TestAnOutcomeFileProvesOnlyItsOwnRecord(t *testing.T) {
	receipt, key := receiptFor(sampleOutcome().Marshal())
	file := OutcomeProof(receipt).Marshal()
	if !IsOutcomeProof(file) || IsOutcomeProof(receipt.Marshal()) {
		t.Error("an outcome's proof and a receipt are mixed up")
	}
	parsed := must(ParseOutcomeProof(file))
	if outcome := must(parsed.Verify(key)); outcome.Index != 1 || outcome.Count.Signed.Number != 2 {
		t.Errorf("it proves %+v", outcome)
	}

	_, err := receipt.Verify(key)
	wantError(t, err, "not a signature record")
	parsed.Record = strings.Replace(parsed.Record, "Cleo", "Theo", 1)
	_, err = parsed.Verify(key)
	wantError(t, err, "was altered")
}

func TestAHundredThousandOfTheLargestSignersFitIntoAFile(t *testing.T) {
	id := domain.ID{}.String()
	name := strings.Repeat("😀", domain.MaxName)
	size := func(signers int) int {
		record := sampleOutcome()
		for range signers {
			record.Signers = append(record.Signers, SignerCount{
				UserID:        id,
				Name:          name,
				Answer:        AnswerDeclined,
				SignatureID:   id,
				DeclinedAt:    "2026-03-03T09:15:27.120000Z",
				TokenIssuedBy: &Person{UserID: id, Name: name},
			})
		}
		return len(OutcomeProof{Record: record.Marshal()}.Marshal())
	}
	if total := 100_000 * (size(2) - size(1)); total > MaxOutcomeSize {
		t.Errorf("they take %d bytes", total)
	}
}

func TestSharesArePrintedExactly(t *testing.T) {
	for millionths, want := range map[int64]string{0: "0", 1: "0.000001", 2_500_000: "2.5", 100_000_000: "100"} {
		if got := FormatShare(millionths); got != want {
			t.Errorf("%d is printed as %s", millionths, got)
		}
	}
}

// FuzzOutcome holds that the strict parser agrees with encoding/json, and Recount with the server's own arithmetic.
func FuzzOutcome(f *testing.F) {
	f.Add(sampleOutcome().Marshal())
	f.Add(sampleUnitOutcome(2, 1).Marshal())
	f.Add(sampleUnitOutcome(math.MaxInt64, 1).Marshal())
	f.Add(strings.Replace(sampleOutcome().Marshal(), `"weight":1`, `"weight":1,"Weight":9`, 1))

	f.Fuzz(func(t *testing.T, text string) {
		record, err := ParseOutcomeRecord(text)
		if err != nil {
			return
		}
		var lenient OutcomeRecord
		if err := json.Unmarshal([]byte(text), &lenient); err != nil || !reflect.DeepEqual(lenient, record) {
			t.Errorf("got %+v, and encoding/json reads %+v, %v", record, lenient, err)
		}

		count, err := Recount(record)
		if err != nil {
			return
		}
		rule := record.Rule
		quorum := domain.Quorum{Numerator: rule.Numerator, Denominator: rule.Denominator, MustExceed: rule.MustExceed}
		if quorum.IsMet(count.Signed.Weight, count.All.Weight) != (record.Status == StatusSigned) {
			t.Errorf("%+v was accepted as %s under %+v", count, record.Status, rule)
		}
	})
}

func BenchmarkVerifyOutcome(b *testing.B) {
	record := sampleOutcome()
	for i := range 100_000 {
		id := fmt.Sprintf("%036d", i)
		signer := SignerCount{UserID: id, Name: "Marta Nowak", Weight: 1, Answer: AnswerSigned, SignatureID: id}
		record.Signers = append(record.Signers, signer)
	}
	receipt, key := receiptFor(record.Marshal())
	file := OutcomeProof(receipt).Marshal()

	for b.Loop() {
		must(must(ParseOutcomeProof(file)).Verify(key))
	}
	b.ReportMetric(float64(len(file))/(1<<20), "file-MiB")
}
