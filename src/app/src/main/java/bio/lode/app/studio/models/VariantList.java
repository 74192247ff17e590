package bio.lode.app.studio.models;

import static java.util.stream.Collectors.joining;

import bio.lode.app.modelling.VariantEffects;
import bio.lode.app.modelling.Variants;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.PagedLines;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.internal.sentences.Traits;
import bio.lode.corpus.model.Product;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Variants, each with what sets it apart and, once those are known, the interactions that it loses and gains. */
final class VariantList extends Div {
    VariantList(
            CorpusBranch place,
            List<Variants.Defined> variants,
            @Nullable VariantEffects effects,
            @Nullable Consumer<Variants.Defined> remove) {
        addClassName("variants");
        add(PagedLines.of(variants, Variants.Defined::label, variant -> {
            Product product = variant.product();
            Div heading = Parts.row(new H3(variant.label()), Parts.muted(traits(product)));
            if (remove != null) {
                Button button = Parts.styled(Parts.quiet("Remove", () -> remove.accept(variant)), "at-end");
                button.setAriaLabel("Remove " + variant.label());
                heading.add(button);
            }
            Div entry = new Div(heading);
            if (product.description() != null) {
                entry.add(Parts.styled(new Div(product.description()), "muted", "as-typed"));
            }
            if (effects != null && !product.countsAsWildType()) {
                entry.add(Folds.of(place, effects.of(variant.accession(), product.name()), false));
            }
            return entry;
        }));
    }

    static String traits(Product product) {
        return Stream.concat(
                        product.countsAsWildType() ? Stream.of("wild type") : Stream.empty(),
                        Traits.of(product).stream())
                .distinct()
                .collect(joining(", "));
    }
}
