package bio.lode.app.studio.protein;

import bio.lode.app.grounding.OrganismNames;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.listing.OutsideLinks;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.sentences.Traits;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The parts of a protein's page that only tell. */
final class ProteinCards {
    private static final int LETTERS_IN_A_BLOCK = 10;
    private static final int LETTERS_IN_A_LINE = 100;
    private static final int LONGEST_SPELLED_SPLICE = 12;

    private ProteinCards() {}

    static Div identity(CorpusBranch place, Anatomy anatomy, Optional<ProteinRecord> reference, List<Component> edits) {
        String accession = anatomy.protoform().accession();
        Div links = Parts.styled(new Div(), "actions", "at-end");
        links.add(
                new Anchor(place.address(Map.of("around", accession)), "Show on the map"),
                new Anchor(place.address(Map.of("protein", accession), "history"), "Its history"));
        OutsideLinks.ofProtein(accession).forEach(link -> links.add(Parts.styled(link, "outside")));
        edits.forEach(links::add);
        links.getChildren().filter(Anchor.class::isInstance).forEach(link -> link.addClassNames("button", "quiet"));
        Div title = Parts.row(new H2(anatomy.protoform().label()));
        reference.map(ProteinRecord::name).ifPresent(name -> title.add(new Div(name)));
        title.add(links);
        StringJoiner facts = new StringJoiner(" · ").add(accession);
        Optional.ofNullable(anatomy.sequence())
                .ifPresent(sequence -> facts.add(Counted.of(sequence.length(), "amino acid")));
        reference.map(ProteinRecord::taxon).ifPresent(taxon -> facts.add(OrganismNames.nameOf(taxon)));
        List<String> synonyms = anatomy.synonyms().stream()
                .filter(name -> !name.equals(anatomy.protoform().label()))
                .toList();
        if (!synonyms.isEmpty()) {
            facts.add("also called " + String.join(", ", synonyms));
        }
        return Parts.styled(new Div(title, Parts.muted(facts.toString())), "protein-title");
    }

    static Div flags(CorpusBranch place, Anatomy protein) {
        Div callout = Parts.styled(new Div(), "callout", "warning", "protein-flags");
        protein.flagTexts().forEach(flag -> callout.add(new Div(flag)));
        callout.add(
                new Anchor(place.address(Map.of("q", protein.protoform().accession()), "review"), "Go to the review"));
        return callout;
    }

    static Details letters(String sequence) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < sequence.length(); at += LETTERS_IN_A_BLOCK) {
            if (at % LETTERS_IN_A_LINE == 0) {
                text.append(at == 0 ? "" : "\n").append(String.format(Locale.ROOT, "%5d ", at + 1));
            }
            text.append(' ').append(sequence, at, Math.min(sequence.length(), at + LETTERS_IN_A_BLOCK));
        }
        return new Details("Sequence", Parts.styled(new Pre(text.toString()), "code"));
    }

    static Section variants(CorpusBranch place, List<Product> products) {
        Section card = Parts.card("Variants");
        UnorderedList list = Parts.styled(new UnorderedList(), "lines");
        for (Product product : products) {
            List<String> traits = new ArrayList<>(Traits.of(product));
            Optional.ofNullable(product.description()).ifPresent(traits::add);
            list.add(new ListItem(new H3(product.name()), Parts.muted(String.join("; ", traits))));
        }
        card.add(
                products.isEmpty() ? Parts.muted("None is defined, so models use the wild type.") : list,
                new Div(place.link("Variants and models", "models")));
        return card;
    }

    static Section isoforms(Anatomy anatomy, Optional<ProteinRecord> reference) {
        Section card = Parts.card("Isoforms and chains");
        List<Isoform> isoforms = reference.map(ProteinRecord::isoforms).orElse(List.of());
        UnorderedList list = Parts.styled(new UnorderedList(), "lines", "scrolling");
        isoforms.forEach(
                isoform -> list.add(new ListItem(new H3(PageWords.of(isoform)), Parts.muted(splicesOf(isoform)))));
        boolean asked = reference
                .filter(record -> record.coverage().contains(ProteinRecord.Aspect.FEATURES))
                .isPresent();
        if (!isoforms.isEmpty()) {
            card.add(list);
        } else if (asked) {
            card.add(Parts.muted("UniProt lists none."));
        } else {
            card.add(Parts.muted(
                    Accessions.isAccession(anatomy.protoform().accession())
                            ? "The corpus does not have this protein's UniProt entry yet."
                            : "Its id is no UniProt accession, so nothing can be looked up."));
        }
        reference
                .map(ProteinRecord::sources)
                .filter(sources -> !sources.isEmpty())
                .ifPresent(sources -> card.add(Parts.muted("Reference facts from " + String.join(", ", sources))));
        return card;
    }

    private static String splicesOf(Isoform isoform) {
        return isoform.splices().isEmpty()
                ? "the canonical sequence"
                : isoform.splices().stream().map(ProteinCards::inWords).collect(Collectors.joining("; "));
    }

    private static String inWords(Isoform.Splice splice) {
        String letters = splice.replacement();
        String where = splice.span().length() == 1
                ? "position " + splice.span().start()
                : splice.span().toString();
        if (letters.isEmpty()) {
            return "lacks " + where;
        }
        return where + " replaced by "
                + (letters.length() > LONGEST_SPELLED_SPLICE ? Counted.of(letters.length(), "amino acid") : letters);
    }
}
