package bio.lode.importers.biopax.internal;

import bio.lode.importers.biopax.internal.Event.Influence;
import bio.lode.importers.biopax.internal.Event.Role;
import bio.lode.importers.biopax.internal.Species.Part;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.level2.InteractionParticipant;
import org.biopax.paxtools.model.level2.SpontaneousType;
import org.biopax.paxtools.model.level2.XReferrable;
import org.biopax.paxtools.model.level2.biochemicalReaction;
import org.biopax.paxtools.model.level2.catalysis;
import org.biopax.paxtools.model.level2.complex;
import org.biopax.paxtools.model.level2.control;
import org.biopax.paxtools.model.level2.conversion;
import org.biopax.paxtools.model.level2.dna;
import org.biopax.paxtools.model.level2.openControlledVocabulary;
import org.biopax.paxtools.model.level2.physicalEntity;
import org.biopax.paxtools.model.level2.physicalEntityParticipant;
import org.biopax.paxtools.model.level2.physicalInteraction;
import org.biopax.paxtools.model.level2.protein;
import org.biopax.paxtools.model.level2.rna;
import org.biopax.paxtools.model.level2.sequenceFeature;
import org.biopax.paxtools.model.level2.sequenceInterval;
import org.biopax.paxtools.model.level2.sequenceLocation;
import org.biopax.paxtools.model.level2.sequenceParticipant;
import org.biopax.paxtools.model.level2.sequenceSite;
import org.biopax.paxtools.model.level2.smallMolecule;
import org.biopax.paxtools.model.level2.transport;
import org.biopax.paxtools.model.level2.unificationXref;
import org.biopax.paxtools.model.level2.xref;
import org.jspecify.annotations.Nullable;

/**
 * Reads Level 2, where the state is on the wrapper through which an entity takes part. Paxtools' upgrade to Level 3 is not
 * used: it pools the features of all uses of a complex, merges equal components, and fails the file for one odd wrapper.
 */
final class Level2 extends Level {

    Level2(Export export, ImportSettings settings) {
        super(export, settings, catalysis.class);
    }

    @Override
    boolean isRecord(BioPAXElement element) {
        return element instanceof physicalInteraction && !(element instanceof control);
    }

    @Override
    Event event(BioPAXElement record) {
        physicalInteraction interaction = (physicalInteraction) export.sound(record);
        String name = interaction.getNAME() == null ? interaction.getSHORT_NAME() : interaction.getNAME();
        List<Influence> influences = export.sorted(interaction.isCONTROLLEDOf()).stream()
                .flatMap(this::influences)
                .toList();
        List<String> types = interaction.getINTERACTION_TYPE().stream()
                .flatMap(type -> type.getTERM().stream())
                .sorted()
                .toList();
        if (!(interaction instanceof conversion reaction)) {
            List<Part> parts = parts(interaction.getPARTICIPANTS());
            return Event.association(name, parts, influences, types, publications(interaction));
        }
        boolean moves = reaction instanceof transport && !(reaction instanceof biochemicalReaction);
        Event event = new Event(
                moves ? Event.Kind.TRANSPORT : Event.Kind.CONVERSION,
                name,
                parts(reaction.getLEFT()),
                parts(reaction.getRIGHT()),
                false,
                influences,
                types,
                publications(reaction));
        return event.directed(reaction.getSPONTANEOUS() == SpontaneousType.R_L ? true : null);
    }

    private Stream<Influence> influences(control step) {
        List<Influence> all = new ArrayList<>();
        Boolean backward = null;
        if (step instanceof catalysis catalyst) {
            String direction = String.valueOf(catalyst.getDIRECTION());
            backward = direction.contains("_TO_") ? direction.endsWith("LEFT") : null;
            species(catalyst.getCOFACTOR()).forEach(one -> all.add(Influence.named(Role.ACTIVATOR, one.name())));
        }
        for (control modulation : export.sorted(step.isCONTROLLEDOf())) {
            Role effect = role(false, modulation.getCONTROL_TYPE());
            species(modulation.getCONTROLLER()).forEach(one -> all.add(Influence.named(effect, one.name())));
        }
        Role role = role(step instanceof catalysis, step.getCONTROL_TYPE());
        all.addAll(influence(role, species(step.getCONTROLLER()), List.of(), backward, publications(step)));
        return all.stream();
    }

    private List<Species> species(Set<physicalEntityParticipant> wrappers) {
        return parts(wrappers).stream().map(Part::species).toList();
    }

    private List<Part> parts(Set<? extends InteractionParticipant> participants) {
        List<Part> parts = new ArrayList<>();
        for (InteractionParticipant participant : export.sorted(participants)) {
            if (participant instanceof physicalEntityParticipant wrapper) {
                parts.add(Part.of(wrapped(wrapper), wrapper.getSTOICHIOMETRIC_COEFFICIENT()));
            } else if (participant instanceof physicalEntity entity) {
                parts.add(new Part(bare(entity), 1));
            }
        }
        return parts;
    }

    private Species wrapped(physicalEntityParticipant wrapper) {
        if (wrapper.getPHYSICAL_ENTITY() == null) {
            throw new OddRecordException(
                    Reason.MALFORMED, Quoting.quote(export.source(wrapper).id()) + " has no PHYSICAL-ENTITY");
        }
        Species species = bare(wrapper.getPHYSICAL_ENTITY());
        return wrapper instanceof sequenceParticipant stated && species.hasProteins()
                ? species.with(Features.all(export.sorted(stated.getSEQUENCE_FEATURE_LIST()).stream()
                        .map(this::feature)))
                : species;
    }

    private Species bare(physicalEntity entity) {
        return once(entity, () -> {
            List<String> names = names(entity, entity.getSHORT_NAME(), entity.getNAME(), entity.getSYNONYMS());
            if (entity instanceof protein chain) {
                xref taxon =
                        chain.getORGANISM() == null ? null : chain.getORGANISM().getTAXON_XREF();
                Integer number = Reference.taxon(Stream.ofNullable(taxon).flatMap(Level2::reference));
                return protein(new Identities.Description(
                        entity.getUri(), names, references(entity).toList(), number));
            }
            if (entity instanceof complex assembly && !assembly.getCOMPONENTS().isEmpty()) {
                return Species.of(Species.Kind.COMPLEX, names, parts(assembly.getCOMPONENTS()));
            }
            if (entity instanceof dna || entity instanceof rna) {
                return Species.of(Species.Kind.NUCLEIC_ACID, names, List.of());
            }
            return entity instanceof smallMolecule
                    ? Species.of(Species.Kind.SMALL_MOLECULE, names, List.of())
                    : opaque(entity, names);
        });
    }

    private Features feature(sequenceFeature feature) {
        openControlledVocabulary type = feature.getFEATURE_TYPE();
        List<String> terms =
                type == null ? List.of() : type.getTERM().stream().sorted().toList();
        List<String> ids = type == null
                ? List.of()
                : references(type).map(Reference::id).sorted().toList();
        List<Features> found = new ArrayList<>();
        for (sequenceLocation location : export.sorted(feature.getFEATURE_LOCATION())) {
            if (!(location instanceof sequenceInterval span)) {
                found.add(Features.read(ids, terms, List.of(), position(location), true));
                continue;
            }
            Integer start = position(span.getSEQUENCE_INTERVAL_BEGIN());
            Integer end = position(span.getSEQUENCE_INTERVAL_END());
            if (terms.stream().anyMatch("Chain Coordinates"::equalsIgnoreCase)) {
                found.add(Features.fragment(start, end));
            } else if (type != null) { // A stretch without a type is a domain, which is no state.
                found.add(Features.read(ids, terms, List.of(), Objects.equals(start, end) ? start : null, true));
            }
        }
        return feature.getFEATURE_LOCATION().isEmpty()
                ? Features.read(ids, terms, List.of(), null, true)
                : Features.all(found.stream());
    }

    private @Nullable Integer position(@Nullable sequenceLocation location) {
        return location instanceof sequenceSite site
                ? position(export.sound(site).getSEQUENCE_POSITION(), site.getPOSITION_STATUS())
                : null;
    }

    private static Stream<Reference> reference(xref link) {
        return Reference.of(link.getDB(), link.getID(), link instanceof unificationXref);
    }

    private static Stream<Reference> references(XReferrable owner) {
        return owner.getXREF().stream().flatMap(Level2::reference);
    }

    private static List<String> publications(physicalInteraction interaction) {
        return Reference.publications(Stream.concat(
                references(interaction), interaction.getEVIDENCE().stream().flatMap(Level2::references)));
    }
}
