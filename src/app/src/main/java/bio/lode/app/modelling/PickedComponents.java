package bio.lode.app.modelling;

import static java.util.Comparator.comparing;

import bio.lode.app.Refusal;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns components that were picked from a protein's anatomy into the descriptions that products and models store. */
public final class PickedComponents {
    /** The label of one of several parts of one name, which is told apart by its order. */
    private static final Pattern RANKED = Pattern.compile("(.+) ([1-9]\\d?)");

    private PickedComponents() {}

    /** A test of a state. */
    public record Setting(Entity.StateNode state, boolean on) {
        public String label() {
            return (state.place() + " " + StateWords.of(state.name()).adjective(on)).strip();
        }
    }

    /** Those that a product can be said to lack. Any other site or state goes with the residue or part that it lies on. */
    public static List<Entity> removable(Corpus corpus, Anatomy protein) {
        return Stream.of(
                        protein.parts().stream()
                                .filter(part -> descriptorOf(corpus, part).isPresent()),
                        protein.residues().stream()
                                .filter(residue -> !residue.aminoAcids().isEmpty()),
                        protein.states().stream().filter(state -> state.carrier() instanceof Entity.ProtoformNode))
                .<Entity>flatMap(some -> some)
                .toList();
    }

    /** Such as "region SH2 (60-152)". */
    public static String label(Entity component) {
        if (component instanceof Entity.PartNode part) {
            Span span = part.span();
            return part.kind() + " " + part.label()
                    + (span == null || part.label().contains(span.toString()) ? "" : " (" + span + ")");
        }
        return (component instanceof Entity.ResidueNode ? "residue " : "state ") + component.label();
    }

    static Product without(Corpus corpus, Product whole, Collection<Entity> lacking) {
        Product product = whole;
        for (Entity component : lacking.stream().sorted(Entity.BY_CONTENT).toList()) {
            if (component instanceof Entity.PartNode part) {
                product = without(product, part, required(corpus, part));
            } else if (component instanceof Entity.ResidueNode residue) {
                product = product.without(new Residue(residue.aminoAcids(), residue.position(), true, null, null));
            } else if (component instanceof Entity.StateNode state) {
                product = product.without(State.on(state.name()));
            }
        }
        return product;
    }

    private static Product without(Product product, Entity.PartNode part, Descriptor descriptor) {
        return part.kind() == Kind.REGION
                ? product.without(Region.of(descriptor))
                : product.without(Site.of(descriptor));
    }

    /** A molecule for an initial condition or an observable. Without a variant's name, it is any that fits. */
    public static Actor molecule(
            Corpus corpus,
            Entity.ProtoformNode protein,
            @Nullable String variant,
            Collection<Setting> states,
            Collection<Entity.ProtoformNode> partners) {
        Protoform molecule = Protoform.of(protein.accession());
        for (Setting setting : states.stream()
                .sorted(comparing(Setting::state, Entity.BY_CONTENT))
                .toList()) {
            molecule = with(corpus, molecule, setting);
        }
        for (Entity.ProtoformNode partner :
                partners.stream().sorted(Entity.BY_CONTENT).toList()) {
            molecule = molecule.boundTo(Protoform.of(partner.accession()).asActor());
        }
        return new Actor(molecule, null, null, variant);
    }

    private static Protoform with(Corpus corpus, Protoform molecule, Setting setting) {
        State state = new State(setting.state().name(), setting.on());
        Entity carrier = setting.state().carrier();
        if (carrier instanceof Entity.ResidueNode residue) {
            String carrying = setting.state().aminoAcids();
            return molecule.with(new Residue(
                    carrying.isEmpty() ? residue.aminoAcids() : carrying, residue.position(), true, state, null));
        }
        if (carrier instanceof Entity.PartNode part) {
            Descriptor descriptor = required(corpus, part);
            return part.kind() == Kind.REGION
                    ? molecule.with(Region.of(descriptor).with(state))
                    : molecule.with(Site.of(descriptor).with(state));
        }
        return molecule.with(state);
    }

    private static Descriptor required(Corpus corpus, Entity.PartNode part) {
        return descriptorOf(corpus, part)
                .orElseThrow(() -> new Refusal(part.fullLabel()
                        + " cannot be told from the protein's other parts; give it a name or a position first"));
    }

    /** A label is for reading, so the corpus is asked whether it understands a description as meaning this part. */
    private static Optional<Descriptor> descriptorOf(Corpus corpus, Entity.PartNode part) {
        Span span = part.span();
        String label = part.label();
        List<String> name = List.of(span == null ? label : label.replace(" " + span, ""));
        List<String> none = List.of();
        List<Descriptor> candidates = new ArrayList<>(List.of(
                new Descriptor(name, none, none, span, null),
                new Descriptor(none, none, name, span, null),
                new Descriptor(none, name, none, span, null)));
        Matcher ranked = RANKED.matcher(label);
        if (span == null && ranked.matches()) {
            candidates.add(0, Descriptor.named(ranked.group(1)).withOrder(Integer.parseInt(ranked.group(2))));
        }
        return candidates.stream()
                .filter(descriptor -> means(corpus, descriptor, part))
                .findFirst();
    }

    private static boolean means(Corpus corpus, Descriptor descriptor, Entity.PartNode part) {
        try {
            return corpus
                    .lostBy(part.protoform().accession(), without(Product.named("trial"), part, descriptor))
                    .stream()
                    .anyMatch(lost -> lost.id().equals(part.id()));
        } catch (KnowledgeException ambiguous) {
            return false;
        }
    }
}
