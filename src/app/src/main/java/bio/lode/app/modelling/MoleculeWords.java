package bio.lode.app.modelling;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.internal.words.StateWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says in words what an initial condition or an observable names, leaving out none of its conditions. */
public final class MoleculeWords {
    private final Map<String, String> labels = new HashMap<>();

    public MoleculeWords(List<IndexedProtein> proteins) {
        proteins.forEach(protein ->
                labels.put(protein.protoform().accession(), protein.protoform().label()));
    }

    /** The symbol for an accession; any other name stands for itself. */
    public String protein(String id) {
        return labels.getOrDefault(id, id);
    }

    /** Such as "EGFR (Y1092 phosphorylated, bound to GRB2)". */
    public String of(Actor molecule) {
        List<String> tests = tests(molecule.protoform().conditions());
        if (molecule.region() != null) {
            tests.add(part(molecule.region().descriptor(), molecule.region().conditions()));
        }
        if (molecule.site() != null) {
            tests.add(part(molecule.site().descriptor(), molecule.site().conditions()));
        }
        return qualified(
                protein(molecule.protoform().id()) + (molecule.variant() == null ? "" : " " + molecule.variant()),
                tests);
    }

    private List<String> tests(Conditions conditions) {
        List<String> tests = new ArrayList<>();
        conditions.states().forEach(state -> tests.add(adjective(state)));
        conditions.residues().forEach(residue -> tests.add(residue(residue)));
        conditions.regions().forEach(region -> tests.add(part(region.descriptor(), region.conditions())));
        conditions.sites().forEach(site -> tests.add(part(site.descriptor(), site.conditions())));
        conditions.boundTo().forEach(partner -> tests.add("bound to " + of(partner)));
        conditions.unboundFrom().forEach(partner -> tests.add("not bound to " + of(partner)));
        return tests;
    }

    private String part(Descriptor descriptor, Conditions conditions) {
        List<String> tests = tests(conditions);
        return tests.size() == 1 ? descriptor + " " + tests.get(0) : qualified(descriptor.toString(), tests);
    }

    private static String residue(Residue residue) {
        return (residue.present() ? "" : "not ")
                + Residue.name(residue.aminoAcids(), residue.position())
                + (residue.state() == null ? "" : " " + adjective(residue.state()));
    }

    private static String adjective(State state) {
        return StateWords.of(state.name()).adjective(state.on());
    }

    private static String qualified(String name, List<String> tests) {
        return tests.isEmpty() ? name : name + " (" + String.join(", ", tests) + ")";
    }
}
