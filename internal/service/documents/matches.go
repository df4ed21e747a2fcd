package documents

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// textBatchSize bounds how many documents' texts are in memory at once.
const textBatchSize = 25

// SearchMatches shows where their search was found in documents that List has given to the viewer. It looks in a file
// only for words that the title, tags and description lack.
func (s *Service) SearchMatches(
	ctx context.Context, v *domain.Viewer, documents []*domain.Document,
) (map[*domain.Document][]*domain.SearchMatch, error) {
	language, err := s.Store.AsViewer(v).SearchLanguage(ctx)
	if err != nil {
		return nil, err
	}

	matches := map[*domain.Document][]*domain.SearchMatch{}
	for search, found := range collect.Group(documents, func(d *domain.Document) string { return d.FoundBy }) {
		finder := fulltext.NewFinder(language.ParseQuery(search))
		var incomplete []*domain.Document
		for _, d := range found {
			matches[d] = findMatches(finder, d, nil)
			if !finder.HasFoundAll() {
				incomplete = append(incomplete, d)
			}
		}

		for batch := range slices.Chunk(incomplete, textBatchSize) {
			texts, err := s.readableTexts(ctx, v, batch)
			if err != nil {
				return nil, err
			}
			for _, d := range batch {
				matches[d] = findMatches(finder, d, texts[d.ID])
			}
		}
	}
	return matches, nil
}

// readableTexts gives each document's passages from the files that the viewer may download.
func (s *Service) readableTexts(
	ctx context.Context, v *domain.Viewer, documents []*domain.Document,
) (map[domain.ID][]fulltext.Passage, error) {
	ids := collect.Map(documents, func(d *domain.Document) domain.ID { return d.ID })
	texts, err := s.Store.InOrganization(v.OrganizationID).IndexedTexts(ctx, ids...)
	if err != nil {
		return nil, fmt.Errorf("read indexed texts: %w", err)
	}

	var versionIDs []domain.ID
	for _, text := range texts {
		versionIDs = append(versionIDs, text.Versions...)
	}
	versions, err := s.Authorizer.Versions(ctx, v, versionIDs...)
	if err != nil {
		return nil, fmt.Errorf("read the rights to indexed texts: %w", err)
	}
	isDownloadable := map[domain.ID]bool{}
	for _, version := range versions {
		isDownloadable[version.ID] = version.Rights.Download
	}

	passages := map[domain.ID][]fulltext.Passage{}
	for _, text := range texts {
		if slices.ContainsFunc(text.Versions, func(id domain.ID) bool { return isDownloadable[id] }) {
			passages[text.DocumentID] = append(passages[text.DocumentID], text.Passages...)
		}
	}
	return passages, nil
}

func findMatches(finder *fulltext.Finder, d *domain.Document, file []fulltext.Passage) []*domain.SearchMatch {
	var matches []*domain.SearchMatch
	lookIn := func(place domain.SearchPlace, passages ...fulltext.Passage) {
		if excerpt, isFound := finder.Find(passages...); isFound {
			matches = append(matches, toMatch(place, excerpt))
		}
	}

	finder.Reset()
	lookIn(domain.InTitle, fulltext.Passage{Text: d.Title})
	lookIn(domain.InTags, fulltext.Passage{Text: strings.Join(d.Tags, ", ")})
	lookIn(domain.InDescription, fulltext.Passage{Text: optional.OrZero(d.Description)})
	lookIn(domain.InFile, file...)
	return matches
}

func toMatch(place domain.SearchPlace, excerpt fulltext.Excerpt) *domain.SearchMatch {
	toPart := func(span fulltext.Span) *domain.ExcerptPart { return new(domain.ExcerptPart(span)) }
	return &domain.SearchMatch{
		Place:   place,
		Page:    optional.NilIfZero(excerpt.Page),
		Excerpt: collect.Map(excerpt.Spans, toPart),
	}
}
