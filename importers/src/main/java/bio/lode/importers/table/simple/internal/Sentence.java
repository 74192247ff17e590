package bio.lode.importers.table.simple.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.SelfModification;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The mechanism that one row states. Whatever in it cannot be read spoils the row: no rule lacks a condition. */
final class Sentence {
    private static final int LONGEST_CELL = 2000;
    private static final Pattern BOUND = Pattern.compile("(?i)(not bound to|unbound from|bound to) (.+)");

    private final Function<Column, String> cells;
    private final Names names;
    private final RecordReading reading;
    private final Action action;
    private final RowSide subject;

    /** The subject itself, if the row is about one molecule. */
    private final RowSide object;

    private boolean withinComplex;

    Sentence(Function<Column, String> cells, Names names, RecordReading reading) {
        this.cells = cells;
        this.names = names;
        this.reading = reading;
        this.action = Action.parse(cell(Column.ACTION));
        this.subject = side(Column.PROTEIN);
        this.object = isAboutOneMolecule() ? subject : side(Column.PARTNER);
    }

    private String cell(Column column) {
        String cell = cells.apply(column);
        if (cell.length() > LONGEST_CELL) {
            throw Skipped.malformed(column.title() + " is longer than " + LONGEST_CELL + " characters");
        }
        return NearWords.plainLetters(cell).replaceAll("\\h+", " ").replaceFirst("\\.$", "");
    }

    private RowSide side(Column column) {
        String name = cell(column);
        if (name.isEmpty()) {
            throw Skipped.malformed(column.title() + " is empty; each row names its proteins");
        }
        return new RowSide(column.title(), name, protein(name));
    }

    private Protoform protein(String name) {
        return names.protein(name, cell(Column.ORGANISM), reading);
    }

    private boolean isAboutOneMolecule() {
        String partner = cell(Column.PARTNER);
        boolean itself = partner.equalsIgnoreCase("itself");
        if (!(action instanceof Action.Setting setting)) {
            if (itself) {
                throw Skipped.malformed("a bond joins two molecules; for a dimer, name the protein again as Partner");
            }
            return false;
        }
        if (setting.agent() == Action.Agent.ENZYME) {
            return itself;
        }
        if (!itself && !partner.isEmpty() && !subject.isCalled(partner)) {
            throw Skipped.malformed(
                    Quoting.quote(cell(Column.ACTION)) + " is about one molecule, so Partner must be empty");
        }
        return true;
    }

    List<Interaction> interactions() {
        forEachPhrase(Column.DOMAINS, null, RowSide::addDomain);
        // "EGFR binds GRB2" with the site pY1092 and GRB2's SH2 hardly means a site of GRB2.
        boolean doubtful = action instanceof Action.Bond && object.hasDomain() && !subject.hasDomain();
        forEachPhrase(Column.SITE, doubtful ? null : object, RowSide::addSite);
        forEachPhrase(Column.CONDITIONS, null, this::addCondition);
        if (action instanceof Action.Setting setting) {
            List<Locus> loci = object.loci().isEmpty() ? List.of(Locus.ANYWHERE) : object.loci();
            return loci.stream().map(locus -> modification(setting, locus)).toList();
        }
        return List.of(
                action.equals(new Action.Bond(true))
                        ? new Interaction.Binding(subject.asActor(), object.asActor())
                        : new Interaction.Unbinding(subject.asActor(), object.asActor()));
    }

    /** A phrase names its protein. After a comma or "and" it may leave that out, and is then about the same one. */
    private void forEachPhrase(Column column, @Nullable RowSide unlessNamed, BiConsumer<RowSide, String> reader) {
        for (String clause : cell(column).split("[;\\n]", -1)) {
            RowSide owner = object.equals(subject) ? subject : unlessNamed;
            for (String part : clause.split("(?i),| and ", -1)) {
                String phrase = part.strip();
                if (phrase.isEmpty()) {
                    continue;
                }
                Optional<String> ofSubject = subject.without(phrase);
                Optional<String> ofObject = object.equals(subject) ? Optional.empty() : object.without(phrase);
                if (ofSubject.isPresent() && ofObject.isPresent()) {
                    throw whose(column, phrase, "both proteins have this name; write Protein or Partner in its place");
                }
                owner = ofSubject.isPresent() ? subject : (ofObject.isPresent() ? object : owner);
                if (owner == null) {
                    throw whose(column, phrase, "start it with the name of the protein or of its partner");
                }
                reader.accept(owner, ofSubject.or(() -> ofObject).orElse(phrase));
            }
        }
    }

    private static Skipped whose(Column column, String phrase, String advice) {
        return Skipped.malformed(
                "in %s, it is not clear whom %s is about; %s".formatted(column.title(), Quoting.quote(phrase), advice));
    }

    private void addCondition(RowSide side, String written) {
        String condition = written.replaceFirst("(?i)(?:^|(?<= ))(?:is|has) ", "");
        Matcher bound = BOUND.matcher(condition);
        if (!bound.matches()) {
            side.restrictTo(Requirement.add(side.protein(), condition, reading));
            return;
        }
        boolean held = bound.group(1).equalsIgnoreCase("bound to");
        String name = bound.group(2);
        RowSide other = side.equals(subject) ? object : subject;
        boolean isOther = !other.equals(side) && other.isCalled(name);
        if (isOther && held) {
            if (action.equals(new Action.Bond(true))) {
                throw Skipped.malformed("the two are said to be bound before they bind; remove that condition");
            }
            withinComplex = true;
        } else {
            Actor partner = (isOther ? other.protein().withConditions(Conditions.NONE) : protein(name)).asActor();
            side.restrictTo(
                    held ? side.protein().boundTo(partner) : side.protein().unboundFrom(partner));
        }
    }

    private Interaction modification(Action.Setting setting, Locus locus) {
        Change change = setting.change();
        boolean fits = change.state().equals(Locus.PHOSPHORYLATION)
                || (!locus.phosphorylated()
                        && (locus.equals(Locus.ANYWHERE) || !change.state().equals(StateWords.ACTIVITY)));
        if (!fits) {
            throw Skipped.malformed("Site is the place that is changed, which does not fit "
                    + Quoting.quote(cell(Column.ACTION)) + "; what must hold before belongs in Conditions");
        }
        Target target = locus.target(change, reading);
        Actor substrate = object.asSubstrate();
        if (setting.agent() == Action.Agent.NONE) {
            return new AnonymousModification(substrate, target, change.value());
        }
        if (object.equals(subject)) {
            Actor enzyme = new Actor(substrate.protoform(), substrate.region(), null, null);
            return new SelfModification(enzyme, null, substrate.site(), target, change.value());
        }
        if (!subject.loci().isEmpty()) {
            throw Skipped.malformed("Site names a residue of the enzyme, but it is the partner's that is changed;"
                    + " what must hold of the enzyme belongs in Conditions");
        }
        return withinComplex
                ? new LigandModification(
                        subject.asActor(), substrate, target, change.value(), Contact.ANYWHERE, Contact.ANYWHERE)
                : new Interaction.Modification(subject.asActor(), substrate, target, change.value());
    }
}
