package bio.lode.importers.biopax.internal;

import bio.lode.importers.biopax.internal.Event.Influence;
import bio.lode.importers.biopax.internal.Event.Role;
import bio.lode.importers.biopax.internal.Species.Part;
import bio.lode.importers.input.ImportSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.level3.BindingFeature;
import org.biopax.paxtools.model.level3.BiochemicalReaction;
import org.biopax.paxtools.model.level3.Catalysis;
import org.biopax.paxtools.model.level3.CatalysisDirectionType;
import org.biopax.paxtools.model.level3.Complex;
import org.biopax.paxtools.model.level3.Control;
import org.biopax.paxtools.model.level3.ControlledVocabulary;
import org.biopax.paxtools.model.level3.Controller;
import org.biopax.paxtools.model.level3.Conversion;
import org.biopax.paxtools.model.level3.ConversionDirectionType;
import org.biopax.paxtools.model.level3.EntityFeature;
import org.biopax.paxtools.model.level3.EntityReference;
import org.biopax.paxtools.model.level3.FragmentFeature;
import org.biopax.paxtools.model.level3.Interaction;
import org.biopax.paxtools.model.level3.ModificationFeature;
import org.biopax.paxtools.model.level3.MolecularInteraction;
import org.biopax.paxtools.model.level3.Named;
import org.biopax.paxtools.model.level3.NucleicAcid;
import org.biopax.paxtools.model.level3.PhysicalEntity;
import org.biopax.paxtools.model.level3.Protein;
import org.biopax.paxtools.model.level3.ProteinReference;
import org.biopax.paxtools.model.level3.SequenceInterval;
import org.biopax.paxtools.model.level3.SequenceLocation;
import org.biopax.paxtools.model.level3.SequenceSite;
import org.biopax.paxtools.model.level3.SmallMolecule;
import org.biopax.paxtools.model.level3.Stoichiometry;
import org.biopax.paxtools.model.level3.Transport;
import org.biopax.paxtools.model.level3.UnificationXref;
import org.biopax.paxtools.model.level3.XReferrable;
import org.jspecify.annotations.Nullable;

/** Reads Level 3, where a physical entity is a molecule in one state and its reference says which molecule. */
final class Level3 extends Level {
    private static final Pattern ACTIVE_UNIT = Pattern.compile("activeUnit:\\s*(\\S+)");
    private static final Pattern CHEMICAL_DATABASE =
            Pattern.compile("chebi|chembl|pubchem|iuphar|pharmacology|compound");

    private final IdentityHashMap<EntityFeature, Features> present = new IdentityHashMap<>();

    Level3(Export export, ImportSettings settings) {
        super(export, settings, Catalysis.class);
    }

    @Override
    boolean isRecord(BioPAXElement element) {
        return element instanceof Conversion || element instanceof MolecularInteraction;
    }

    @Override
    Event event(BioPAXElement record) {
        Interaction interaction = (Interaction) export.sound(record);
        String name =
                interaction.getName().isEmpty() ? null : names(interaction).get(0);
        List<Influence> influences = export.sorted(interaction.getControlledOf()).stream()
                .flatMap(this::influences)
                .toList();
        List<String> types = interaction.getInteractionType().stream()
                .flatMap(type -> type.getTerm().stream())
                .sorted()
                .toList();
        if (!(interaction instanceof Conversion conversion)) {
            List<PhysicalEntity> participants = interaction.getParticipant().stream()
                    .filter(PhysicalEntity.class::isInstance)
                    .map(PhysicalEntity.class::cast)
                    .toList();
            List<Part> parts = parts(participants, Set.of());
            return Event.association(name, parts, influences, types, publications(interaction));
        }
        boolean transport = conversion instanceof Transport && !(conversion instanceof BiochemicalReaction);
        ConversionDirectionType direction = conversion.getConversionDirection();
        Event event = new Event(
                transport ? Event.Kind.TRANSPORT : Event.Kind.CONVERSION,
                name,
                parts(conversion.getLeft(), conversion.getParticipantStoichiometry()),
                parts(conversion.getRight(), conversion.getParticipantStoichiometry()),
                direction == ConversionDirectionType.REVERSIBLE,
                influences,
                types,
                publications(conversion));
        return event.directed(direction == null ? null : direction == ConversionDirectionType.RIGHT_TO_LEFT);
    }

    private Stream<Influence> influences(Control control) {
        Role role = role(control instanceof Catalysis, control.getControlType());
        List<Influence> all = new ArrayList<>();
        List<Species> controllers = new ArrayList<>();
        for (Controller controller : export.sorted(control.getController())) {
            if (controller instanceof PhysicalEntity entity) {
                controllers.add(species(entity));
            } else {
                all.add(Influence.named(role == Role.CATALYST ? Role.ACTIVATOR : role, label(controller)));
            }
        }
        Boolean backward = null;
        if (control instanceof Catalysis catalysis) {
            CatalysisDirectionType direction = catalysis.getCatalysisDirection();
            backward = direction == null ? null : direction == CatalysisDirectionType.RIGHT_TO_LEFT;
            export.sorted(catalysis.getCofactor()).forEach(one -> all.add(Influence.named(Role.ACTIVATOR, label(one))));
        }
        for (Control modulation : export.sorted(control.getControlledOf())) {
            Role effect = role(false, modulation.getControlType());
            export.sorted(modulation.getController()).forEach(one -> all.add(Influence.named(effect, label(one))));
        }
        all.addAll(influence(role, controllers, activeUnits(control), backward, publications(control)));
        return all.stream();
    }

    /** Reactome names them in comments. One that a later conversion has renamed is passed over. */
    private List<Species> activeUnits(Control control) {
        return control.getComment().stream()
                .sorted()
                .flatMap(comment -> ACTIVE_UNIT.matcher(comment).results())
                .flatMap(unit -> export.find(unit.group(1)) instanceof PhysicalEntity entity
                        ? Stream.of(species(entity))
                        : Stream.empty())
                .toList();
    }

    private List<Part> parts(Collection<PhysicalEntity> entities, Set<Stoichiometry> stoichiometries) {
        Map<PhysicalEntity, Float> coefficients = new HashMap<>();
        export.sorted(stoichiometries)
                .forEach(one ->
                        coefficients.merge(one.getPhysicalEntity(), one.getStoichiometricCoefficient(), Math::max));
        return export.sorted(entities).stream()
                .map(entity -> Part.of(species(entity), coefficients.getOrDefault(entity, 1f)))
                .toList();
    }

    private Species species(PhysicalEntity entity) {
        return once(
                entity,
                () -> entity instanceof SmallMolecule || entity instanceof NucleicAcid
                        ? ligand(entity)
                        : bare(entity).with(features(entity)));
    }

    private Species ligand(PhysicalEntity entity) {
        return Species.of(
                entity instanceof NucleicAcid ? Species.Kind.NUCLEIC_ACID : Species.Kind.SMALL_MOLECULE,
                names(entity),
                List.of());
    }

    private Species bare(PhysicalEntity entity) {
        List<String> names = names(entity);
        if (!entity.getMemberPhysicalEntity().isEmpty()) {
            List<Species> members = export.sorted(entity.getMemberPhysicalEntity()).stream()
                    .map(this::species)
                    .toList();
            return family(names, members);
        }
        if (entity instanceof Complex complex && !complex.getComponent().isEmpty()) {
            return Species.of(
                    Species.Kind.COMPLEX, names, parts(complex.getComponent(), complex.getComponentStoichiometry()));
        }
        if (entity instanceof Protein protein) {
            return protein.getEntityReference() == null
                    ? protein(new Identities.Description(
                            entity.getUri(), names, references(entity).toList(), null))
                    : species(protein.getEntityReference())
                            .alsoNamed(entity.getName().isEmpty() ? List.of() : names);
        }
        boolean drug = references(entity)
                .anyMatch(one -> CHEMICAL_DATABASE.matcher(one.database()).find());
        return drug ? ligand(entity) : opaque(entity, names);
    }

    private Species species(EntityReference reference) {
        return once(reference, () -> {
            if (!reference.getMemberEntityReference().isEmpty()) {
                List<Species> members = export.sorted(reference.getMemberEntityReference()).stream()
                        .map(this::species)
                        .toList();
                return family(names(reference), members);
            }
            return protein(describe(reference));
        });
    }

    private Identities.Description describe(EntityReference reference) {
        Integer taxon = reference instanceof ProteinReference protein && protein.getOrganism() != null
                ? Reference.taxon(references(protein.getOrganism()))
                : null;
        return new Identities.Description(
                reference.getUri(), names(reference), references(reference).toList(), taxon);
    }

    @Override
    Stream<Identities.Description> namedProteins() {
        return export.elements()
                .filter(ProteinReference.class::isInstance)
                .map(ProteinReference.class::cast)
                .filter(reference -> !reference.getName().isEmpty()
                        && reference.getMemberEntityReference().isEmpty())
                .map(this::describe);
    }

    private Features features(PhysicalEntity entity) {
        return Features.all(Stream.concat(
                export.sorted(entity.getFeature()).stream()
                        .map(one -> present.computeIfAbsent(one, same -> feature(one, true))),
                export.sorted(entity.getNotFeature()).stream().map(one -> feature(one, false))));
    }

    private Features feature(EntityFeature feature, boolean there) {
        SequenceLocation location = feature.getFeatureLocation();
        if (feature instanceof FragmentFeature) {
            return location instanceof SequenceInterval span
                    ? Features.fragment(
                            position(export.sound(span).getSequenceIntervalBegin()),
                            position(span.getSequenceIntervalEnd()))
                    : Features.fragment(null, null);
        }
        if (feature instanceof BindingFeature && !(feature instanceof ModificationFeature)) {
            return Features.NONE;
        }
        if (feature.getComment().contains("Active state")) {
            return Features.of(new Mark(Mark.ACTIVITY, there, "", null));
        }
        // Paxtools' upgrade from Level 2 leaves the type of a modification as the type of a location.
        ControlledVocabulary type = feature instanceof ModificationFeature modification
                ? modification.getModificationType()
                : feature.getFeatureLocationType();
        List<String> terms =
                type == null ? List.of() : type.getTerm().stream().sorted().toList();
        List<String> ids = type == null
                ? List.of()
                : Stream.concat(
                                references(type).map(Reference::id).sorted(),
                                Stream.of(export.localName(type.getUri())))
                        .toList();
        if (!(feature instanceof ModificationFeature)
                && Features.type(ids, terms).isEmpty()) {
            return Features.NONE;
        }
        return Features.read(ids, terms, feature.getComment().stream().sorted().toList(), position(location), there);
    }

    private @Nullable Integer position(@Nullable SequenceLocation location) {
        if (location instanceof SequenceInterval span) {
            Integer start = position(export.sound(span).getSequenceIntervalBegin());
            return Objects.equals(start, position(span.getSequenceIntervalEnd())) ? start : null;
        }
        return location instanceof SequenceSite site
                ? position(export.sound(site).getSequencePosition(), site.getPositionStatus())
                : null;
    }

    private List<String> names(Named named) {
        return names(named, named.getDisplayName(), named.getStandardName(), named.getName());
    }

    private String label(Named named) {
        return names(named).get(0);
    }

    private static Stream<Reference> references(XReferrable owner) {
        return owner.getXref().stream()
                .flatMap(xref -> Reference.of(xref.getDb(), xref.getId(), xref instanceof UnificationXref));
    }

    private static List<String> publications(Interaction interaction) {
        return Reference.publications(Stream.concat(
                references(interaction), interaction.getEvidence().stream().flatMap(Level3::references)));
    }
}
