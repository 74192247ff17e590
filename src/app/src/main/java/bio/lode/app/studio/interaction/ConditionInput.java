package bio.lode.app.studio.interaction;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One condition in the form. Its sort says which of its fields count. */
final class ConditionInput {
    enum Sort {
        RESIDUE,
        STATE,
        BOUND,
        UNBOUND,
        REGION,
        SITE
    }

    Sort sort = Sort.STATE;
    String residue = "";
    boolean present = true;
    String state = "";
    boolean on = true;
    PartInput part = new PartInput();
    ActorInput partner = new ActorInput();

    static ConditionInput of(Sort sort) {
        ConditionInput input = new ConditionInput();
        input.sort = sort;
        return input;
    }

    static ConditionInput of(Residue residue) {
        ConditionInput input = residue.state() == null ? new ConditionInput() : of(residue.state());
        input.sort = Sort.RESIDUE;
        input.residue = Shorthand.of(residue);
        input.present = residue.present();
        return input;
    }

    private static ConditionInput of(State state) {
        ConditionInput input = of(Sort.STATE);
        input.state = state.name();
        input.on = state.on();
        return input;
    }

    private static ConditionInput of(Sort sort, PartInput part) {
        ConditionInput input = of(sort);
        input.part = part;
        return input;
    }

    private static ConditionInput of(Sort sort, Actor partner) {
        ConditionInput input = of(sort);
        input.partner = ActorInput.of(partner);
        return input;
    }

    /** Residues come first. */
    static List<ConditionInput> allOf(Conditions conditions) {
        List<ConditionInput> all = new ArrayList<>();
        conditions.residues().forEach(residue -> all.add(of(residue)));
        conditions.states().forEach(state -> all.add(of(state)));
        conditions.regions().forEach(region -> all.add(of(Sort.REGION, PartInput.of(region))));
        conditions.sites().forEach(site -> all.add(of(Sort.SITE, PartInput.of(site))));
        conditions.boundTo().forEach(partner -> all.add(of(Sort.BOUND, partner)));
        conditions.unboundFrom().forEach(partner -> all.add(of(Sort.UNBOUND, partner)));
        return all;
    }

    static Conditions toConditions(List<ConditionInput> all) {
        return new Conditions(
                each(all, Sort.REGION, input -> named(input.part.toRegion())),
                each(all, Sort.SITE, input -> named(input.part.toSite())),
                each(all, Sort.RESIDUE, ConditionInput::toResidue),
                each(all, Sort.STATE, input -> new State(input.state, input.on)),
                each(all, Sort.BOUND, input -> input.partner.toActor()),
                each(all, Sort.UNBOUND, input -> input.partner.toActor()));
    }

    private static <T> List<T> each(List<ConditionInput> all, Sort sort, Function<ConditionInput, T> reading) {
        return all.stream().filter(input -> input.sort == sort).map(reading).toList();
    }

    private static <T> T named(@Nullable T part) {
        if (part == null) {
            throw new KnowledgeException("name the domain or site that it must have, or remove the condition");
        }
        return part;
    }

    Residue toResidue() {
        Residue read = readResidue(residue);
        State chosen = state.isBlank() ? read.state() : new State(state, on);
        if (read.state() != null && (!present || !read.state().equals(chosen))) {
            throw new KnowledgeException("'%s' says that it is there and phosphorylated; for anything else write %s"
                    .formatted(residue.strip(), Shorthand.of(read)));
        }
        return new Residue(read.aminoAcids(), read.position(), present, chosen, read.wildType());
    }

    static Residue readResidue(String written) {
        return Shorthand.residue(written)
                .orElseThrow(() -> new KnowledgeException("write a residue such as Y1092, Tyr-1092, pY1092 or V600E"));
    }

    boolean isUnfinished() {
        return switch (sort) {
            case RESIDUE -> residue.isBlank();
            case STATE -> state.isBlank();
            case BOUND, UNBOUND -> partner.isUnfinished();
            case REGION, SITE -> !part.given || part.isUnfinished();
        };
    }

    void forgetSpans() {
        part.forgetSpans();
    }
}
