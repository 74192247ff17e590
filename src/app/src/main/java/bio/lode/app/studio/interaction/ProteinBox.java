package bio.lode.app.studio.interaction;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.grounding.OrganismNames;
import bio.lode.app.grounding.ProteinCompletion.Offer;
import bio.lode.app.grounding.ProteinCompletion.Provenance;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.reference.Candidate;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The field in which a protein is chosen. What fits several, or none, stays in it as a question. */
final class ProteinBox {

    private ProteinBox() {}

    static ComboBox<Offer> of(String label, ActorInput input, FormFields form, ProteinSource proteins) {
        ComboBox<Offer> box = Parts.styled(new ComboBox<>(label), "protein-box");
        box.setPlaceholder("Symbol or accession");
        box.setItems(query -> offers(proteins, Typed.trim(query.getFilter().orElse("")))
                .skip(query.getOffset())
                .limit(query.getLimit()));
        box.setItemLabelGenerator(ProteinBox::label);
        box.setRenderer(LitRenderer.<Offer>of("<div>${item.label}<div class='muted'>${item.details}</div></div>")
                .withProperty("label", ProteinBox::label)
                .withProperty("details", ProteinBox::details));
        if (!input.id.isEmpty()) {
            box.setValue(typed(input.id, input.symbol.isEmpty() ? proteins.symbolOf(input) : input.symbol));
        } else if (!input.unresolved.isEmpty()) {
            box.setValue(typed("", input.unresolved));
        }
        box.addCustomValueSetListener(entered -> box.setValue(resolved(proteins, entered.getDetail())));
        box.addValueChangeListener(change -> {
            take(change.getValue(), input);
            form.changed();
        });
        return FormFields.checked(box, () -> {
            if (!input.unresolved.isEmpty()) {
                throw new Refusal("choose " + label(proteins.only(input.unresolved)) + " from the list");
            }
            if (input.id.isEmpty() && form.isDemanding()) {
                throw new Refusal("choose a protein");
            }
        });
    }

    private static void take(@Nullable Offer offer, ActorInput input) {
        String id = offer == null ? "" : offer.protein().accession();
        String symbol = offer == null ? "" : Objects.toString(offer.protein().symbol(), "");
        input.choose(id, id.isEmpty() ? "" : symbol);
        input.unresolved = id.isEmpty() ? symbol : "";
    }

    /** An offer without an accession holds the text that is still a question. */
    private static Offer resolved(ProteinSource proteins, String text) {
        try {
            return proteins.only(text);
        } catch (Refusal question) {
            return typed("", text.strip());
        }
    }

    /** The last resort is a protein that is known by nothing but its name. */
    private static Stream<Offer> offers(ProteinSource proteins, String text) {
        List<Offer> offers = proteins.offers(text);
        return offers.isEmpty() && !text.isEmpty() ? Stream.of(typed(text, null)) : offers.stream();
    }

    private static Offer typed(String id, @Nullable String symbol) {
        return new Offer(new Candidate(id, symbol, null, null), Provenance.TYPED);
    }

    private static String label(Offer offer) {
        String id = offer.protein().accession();
        String symbol = offer.protein().symbol();
        if (id.isEmpty()) {
            return Objects.toString(symbol, "");
        }
        if (symbol == null) {
            return Accessions.isAccession(id) ? id : id + " (no accession)";
        }
        return symbol + " (" + id + ")";
    }

    private static String details(Offer offer) {
        Integer taxon = offer.protein().taxon();
        String origin = switch (offer.provenance()) {
            case CORPUS -> "in this corpus";
            case LIBRARY -> null;
            case TYPED -> "not in the reference library";
        };
        return Stream.of(offer.protein().name(), taxon == null ? null : OrganismNames.nameOf(taxon), origin)
                .filter(Objects::nonNull)
                .collect(joining(" · "));
    }
}
