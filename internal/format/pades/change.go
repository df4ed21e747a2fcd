package pades

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/format/pdfobject"
)

// change checks what one revision does. Each of its objects must have one of the roles that are allowed.
type change struct {
	*history

	revision pdfobject.Revision
	allowed  map[pdfobject.Ref]bool
}

func (c *change) check() error {
	catalogBefore, catalog := c.rewrite(c.last.Trailer["Root"])
	if err := checkCatalog(catalogBefore, catalog); err != nil {
		return err
	}
	if err := checkInfo(c.rewrite(c.last.Trailer["Info"])); err != nil {
		return err
	}
	if err := c.checkValidationData(catalog["DSS"]); err != nil {
		return err
	}
	if err := c.checkForm(catalogBefore["AcroForm"], catalog["AcroForm"]); err != nil {
		return err
	}

	for _, number := range slices.Sorted(maps.Keys(c.revision.Objects)) {
		if !c.allowed[number] {
			return fmt.Errorf("object %d is neither", number)
		}
	}
	return nil
}

// rewrite allows a dictionary to be written again. The caller compares the two, which are nil if they are none.
func (c *change) rewrite(object pdfobject.Object) (before, after pdfobject.Dict) {
	number, _ := object.(pdfobject.Ref)
	c.allowed[number] = true
	after, _ = c.current(number).(pdfobject.Dict)
	return c.dict(number), after
}

// current gives an object as of this revision.
func (c *change) current(number pdfobject.Ref) pdfobject.Object {
	if object := c.revision.Objects[number]; object != nil {
		return object
	}
	return c.latest(number)
}

// newDict allows a dictionary that this revision adds, and gives nil for anything else.
func (c *change) newDict(object pdfobject.Object) pdfobject.Dict {
	number, _ := object.(pdfobject.Ref)
	if number < sizeOf(c.last) || c.allowed[number] {
		return nil
	}
	c.allowed[number] = true
	c.stampObjects[number] = true
	dict, _ := c.revision.Objects[number].(pdfobject.Dict)
	return dict
}

// isSameBut says whether two dictionaries differ in no other keys than these.
func isSameBut(before, after pdfobject.Dict, keys ...string) bool {
	return before != nil && after != nil && pdfobject.IsSame(before.Without(keys...), after.Without(keys...))
}

func checkCatalog(before, after pdfobject.Dict) error {
	isPlain := func(key string) bool {
		return pdfobject.IsSame(before[key], after[key]) || !pdfobject.HasRef(after[key])
	}
	isSame := isSameBut(before, after, "AcroForm", "DSS", "Extensions", "Version")
	if !isSame || !isPlain("Extensions") || !isPlain("Version") {
		return errors.New("the document's catalog was changed")
	}
	return nil
}

func checkInfo(before, after pdfobject.Dict) error {
	if !isSameBut(before, after, "ModDate", "Producer") || pdfobject.HasRef(after) {
		return errors.New("the document's properties were changed")
	}
	return nil
}

// checkForm allows one more field, which is a time-stamp.
func (c *change) checkForm(formBefore, form pdfobject.Object) error {
	if pdfobject.IsSame(formBefore, form) {
		return nil
	}
	before, _ := formBefore.(pdfobject.Dict)
	after, _ := form.(pdfobject.Dict)
	field, isAdded := addedTo(before, after, "Fields")
	if !isAdded {
		return errors.New("the document's form was changed")
	}
	return c.checkField(field)
}

// addedTo gives the one reference that was put at the end of the array under a key, if nothing else differs.
func addedTo(before, after pdfobject.Dict, key string) (added pdfobject.Ref, isAdded bool) {
	old, wasArray := before[key].(pdfobject.Array)
	all, _ := after[key].(pdfobject.Array)
	wasMissing := before[key] == nil
	if !isSameBut(before, after, key) || (!wasArray && !wasMissing) || len(all) != len(old)+1 {
		return 0, false
	}
	added, isRef := all[len(old)].(pdfobject.Ref)
	return added, isRef && pdfobject.IsSame(old, all[:len(old)])
}

func (c *change) checkField(number pdfobject.Ref) error {
	field := c.newDict(number)
	if !isInvisibleSignatureField(field) {
		return errors.New("a field was added that is not an invisible time-stamp")
	}

	// A page may list the field among its annotations.
	pageBefore, page := c.rewrite(field["P"])
	added, isAdded := addedTo(pageBefore, page, "Annots")
	listsField := isAdded && added == number
	if !pageBefore.Has("Type", "Page") || (!listsField && !isSameBut(pageBefore, page)) {
		return errors.New("a page was changed")
	}
	return c.checkTimestamp(c.newDict(field["V"]))
}

func isInvisibleSignatureField(field pdfobject.Dict) bool {
	noArea := pdfobject.Array{pdfobject.Real(0), pdfobject.Real(0), pdfobject.Real(0), pdfobject.Real(0)}
	isWidget := field.Has("Type", "Annot") && field.Has("Subtype", "Widget") && field.Has("FT", "Sig")
	isPlain := isA[pdfobject.String](field["T"]) && !pdfobject.HasRef(field.Without("V", "P"))
	hasKnownKeys := field.HasOnly("Type", "Subtype", "FT", "T", "TU", "F", "Rect", "V", "P")
	return isWidget && isPlain && hasKnownKeys && pdfobject.IsSame(noArea, field["Rect"])
}
