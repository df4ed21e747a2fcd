package roster

import (
	"regexp"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// headingWord also splits "OwnerEmail" and "Email2".
var headingWord = regexp.MustCompile(`\p{Lu}+[\p{Ll}\pM]*|[\pL\pM]+|\d+`)

// keywordPrecedence decides a heading with keywords of several fields, as in "Unit share" or "Building name".
var keywordPrecedence = []Field{
	FieldEmail, FieldShare, FieldEndsOn, FieldLocale, FieldGivenName, FieldMiddleName, FieldSurname,
	FieldUnit, fieldDoor, FieldFloor, FieldEntrance, FieldBuilding, FieldName,
}

// wordsOf folds a heading's words, without the Arabic article.
func wordsOf(title string) []string {
	if len(title) > maxTitleBytes {
		return nil
	}
	title = strings.NewReplacer("%", " percent ", "‰", " percent ", "º", " ").Replace(title)
	words := headingWord.FindAllString(title, -1)
	for i, word := range words {
		words[i] = strings.TrimPrefix(sheet.Fold(word), "ال")
	}
	return words
}

// fieldByWords reads a heading such as "E-mail 1 - Value" or "Nr lokalu". One unknown word makes it "", since
// "Emergency e-mail" and "Unit type" are something else.
func fieldByWords(title string) Field {
	if field := keywords[headerKey(title)]; field != "" {
		return field
	}
	if TenureOf(title) != "" {
		return FieldName
	}

	found := map[Field]bool{}
	var hasPerson, hasNumber bool
	for _, word := range wordsOf(title) {
		switch {
		case keywords[word] != "":
			found[keywords[word]] = true
		case personWords[word] || tenures[word] != "":
			hasPerson = true
		case strings.Trim(word, "0123456789") == "":
			hasNumber = true
		case !fillers[word]:
			return ""
		}
	}

	field := leadingField(found, hasPerson)
	// "Unit 4" is a value and "Owner 2" someone else, while a share may say what it is out of.
	if hasNumber && field != FieldShare && !isFirstOfSeveral(title, field) {
		return ""
	}
	return field
}

func isFirstOfSeveral(title string, field Field) bool {
	isOfPerson := field == FieldEmail || field == FieldName || field == FieldGivenName || field == FieldSurname
	return isOfPerson && slices.Contains(wordsOf(title), "1")
}

func leadingField(found map[Field]bool, hasPerson bool) Field {
	first := slices.IndexFunc(keywordPrecedence, func(field Field) bool { return found[field] })
	if first < 0 {
		if hasPerson {
			return FieldName
		}
		return ""
	}

	field := keywordPrecedence[first]
	isPlace := field == FieldUnit || field == fieldDoor || slices.Contains(unitPrefixes, field)
	switch {
	case isPlace && hasPerson && found[FieldName]:
		return FieldName
	case isPlace && hasPerson, field == FieldEmail && found[FieldName]:
		return ""
	default:
		return field
	}
}

// tenureOfHeading is whose column a heading such as "Tenant e-mail" says it is. It is "" for neither, or both.
func tenureOfHeading(title string) Tenure {
	var found Tenure
	for _, word := range wordsOf(title) {
		tenure := tenures[word]
		if tenure == "" {
			continue
		}
		if found != "" && tenure != found {
			return ""
		}
		found = tenure
	}
	return found
}

func isAboutThirdParty(title string) bool {
	return slices.ContainsFunc(wordsOf(title), func(word string) bool { return thirdPartyWords[word] })
}
