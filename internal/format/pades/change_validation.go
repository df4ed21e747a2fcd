package pades

import (
	"errors"
	"fmt"

	"golang.org/x/crypto/cryptobyte"
	tag "golang.org/x/crypto/cryptobyte/asn1"

	"github.com/countersign-io/countersign/internal/format/pdfobject"
)

// maxItemsSize bounds all of a file's validation data, once decoded.
const maxItemsSize = 128 << 20

var errValidationData = errors.New("the validation data holds something else")

// role is what an object is in the document security store.
type role int

const (
	roleStore role = iota
	// roleIndex is /VRI, which has a roleEntry for each signature.
	roleIndex
	roleEntry
	roleList
	// roleItem is a stream with a certificate, a CRL, an OCSP response or a time-stamp.
	roleItem
	roleName
	roleString
)

// members are the keys that a dictionary of some role may have.
var members = map[role]map[string]role{
	roleStore: {"Type": roleName, "Certs": roleList, "CRLs": roleList, "OCSPs": roleList, "VRI": roleIndex},
	roleEntry: {"Type": roleName, "Cert": roleList, "CRL": roleList, "OCSP": roleList, "TU": roleString, "TS": roleItem},
}

// storeWalk allows the objects of the document security store.
type storeWalk struct {
	*change

	roles map[pdfobject.Ref]role
}

func (c *change) checkValidationData(store pdfobject.Object) error {
	if store == nil && !c.HasValidationData {
		return nil
	}
	c.HasValidationData = true
	walk := storeWalk{change: c, roles: map[pdfobject.Ref]role{}}
	return walk.visit(store, roleStore)
}

func (w storeWalk) visit(object pdfobject.Object, want role) error {
	number, isRef := object.(pdfobject.Ref)
	if !isRef {
		return w.visitValue(object, want)
	}
	earlier, isVisited := w.roles[number]
	if isVisited && earlier == want {
		return nil
	}
	// Nothing that was sealed can so be written again.
	if isVisited || number < w.sealedSize || w.stampObjects[number] {
		return errValidationData
	}

	w.roles[number] = want
	w.allowed[number] = true
	if want == roleItem {
		return w.visitItem(number)
	}
	return w.visitValue(w.current(number), want)
}

func (w storeWalk) visitValue(object pdfobject.Object, want role) error {
	switch object := object.(type) {
	case pdfobject.Dict:
		if want == roleStore || want == roleIndex || want == roleEntry {
			return w.visitMembers(object, want)
		}
	case pdfobject.Array:
		if want == roleList {
			return w.visitList(object)
		}
	case pdfobject.Name:
		if want == roleName {
			return nil
		}
	case pdfobject.String:
		if want == roleString {
			return nil
		}
	}
	return errValidationData
}

func (w storeWalk) visitMembers(dict pdfobject.Dict, own role) error {
	for key, value := range dict {
		want, isKnown := members[own][key]
		if own == roleIndex {
			want = roleEntry
		} else if !isKnown {
			return errValidationData
		}
		if err := w.visit(value, want); err != nil {
			return err
		}
	}
	return nil
}

func (w storeWalk) visitList(list pdfobject.Array) error {
	for _, item := range list {
		if err := w.visit(item, roleItem); err != nil {
			return err
		}
	}
	return nil
}

func (w storeWalk) visitItem(number pdfobject.Ref) error {
	stream, isStream := w.current(number).(pdfobject.Stream)
	if !isStream || !stream.Dict.HasOnly("Length", "Filter") {
		return errValidationData
	}
	if w.items[number] != nil && w.revision.Objects[number] == nil {
		return nil
	}

	data, err := stream.Decode(maxItemsSize - w.itemsSize)
	if err != nil {
		return fmt.Errorf("in the validation data, %w", err)
	}
	rest := cryptobyte.String(data)
	if !rest.SkipASN1(tag.SEQUENCE) || !rest.Empty() {
		return errValidationData
	}
	w.items[number] = data
	w.itemsSize += len(data)
	return nil
}
