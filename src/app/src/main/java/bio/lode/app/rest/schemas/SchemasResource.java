package bio.lode.app.rest.schemas;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.files.Source;
import bio.lode.app.report.Cells;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.DryRunParam;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.SpooledBody;
import bio.lode.app.schemas.Evolving;
import bio.lode.app.schemas.Fault;
import bio.lode.app.schemas.Schemas;
import bio.lode.app.server.Problem;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.Violation;
import bio.lode.importers.propertygraph.FileTarget;
import bio.lode.importers.propertygraph.GraphFiles;
import bio.lode.importers.propertygraph.GraphFormat;
import bio.lode.importers.propertygraph.GraphReading;
import bio.lode.importers.schema.PlacedChange;
import bio.lode.importers.schema.SchemaReader;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** For property graphs that belong to no corpus. The body is a graph, or an archive of its files with others beside them. */
@Path("/schemas")
@Tag(name = "Property graphs")
@Produces(MediaType.APPLICATION_JSON)
public class SchemasResource {
    private static final String SCHEMA = "The text of the schema. Without it, the body must hold one.";
    private static final int MOST_FAULTS_IN_A_PROBLEM = 1000;

    private final CurrentUser user;

    public record GraphVerdict(
            boolean valid, long nodes, long relationships, Page<Fault> violations, List<String> warnings) {}

    public record UnfitData(@JsonUnwrapped Problem problem, List<Fault> violations) {}

    SchemasResource(CurrentUser user) {
        this.user = user;
    }

    @POST
    @Path("/validations")
    @Operation(summary = "List all that a schema does not allow in the graph that is the body")
    public GraphVerdict validate(
            @BeanParam FileParams file,
            @BeanParam GraphParams graph,
            @BeanParam Paging paging,
            @QueryParam("schema") @Parameter(description = SCHEMA) @Nullable String schema,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        try (SpooledBody source = file.large(body)) {
            Schemas.Verdict verdict = Schemas.validate(schemaOf(schema, source), graph.whole(source));
            return new GraphVerdict(
                    verdict.violations().isEmpty(),
                    verdict.nodes(),
                    verdict.relationships(),
                    paging.of(verdict.violations(), Fault::of),
                    verdict.warnings());
        }
    }

    @POST
    @Path("/inferences")
    @Operation(summary = "Write the schema that describes the graph that is the body")
    public Schemas.Description infer(
            @BeanParam FileParams file,
            @BeanParam GraphParams graph,
            @QueryParam("name") @DefaultValue("inferred") String name,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        try (SpooledBody source = file.large(body)) {
            return Schemas.infer(name, graph.whole(source));
        }
    }

    @POST
    @Path("/evolutions")
    @Operation(
            summary =
                    "Change a schema and the graph that is the body; answers with an archive, or in a dry run with the account")
    @Produces({MediaType.APPLICATION_JSON, Replies.ZIP})
    @APIResponse(
            responseCode = "200",
            description = "The new files, or the account",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = Evolving.Account.class)),
                @Content(mediaType = Replies.ZIP)
            })
    @APIResponse(
            responseCode = "422",
            description = "Refused, perhaps since data does not fit",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = UnfitData.class)))
    public Response evolve(
            @BeanParam FileParams file,
            @BeanParam GraphParams graph,
            @QueryParam("schema") @Parameter(description = SCHEMA) @Nullable String schema,
            @QueryParam("operation")
                    @Parameter(description = "Operations, applied after those of the body's files *.smo.")
                    List<String> operations,
            @QueryParam("format") @Parameter(description = "graphml or neo4j; that of the graph by default.") @Nullable
                    String format,
            @QueryParam("strict")
                    @Parameter(
                            description =
                                    "Refuse new data, from the body's folder add, that the schema does not allow.",
                            schema = @Schema(type = SchemaType.BOOLEAN))
                    @Nullable
                    String strict,
            @BeanParam DryRunParam dryRun,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        boolean isStrict = Arguments.flag("strict", strict);
        boolean isDry = dryRun.isSet();
        GraphFormat chosen = format == null ? null : Arguments.choice("format", format, GraphFormat.class);
        List<Violation> violations = new ArrayList<>();
        try (SpooledBody source = file.large(body)) {
            List<PlacedChange> changes = changesOf(source, operations);
            GraphReading start = graph.withoutAdditions(source);
            Evolving evolving = new Evolving(schemaOf(schema, source), start, violations::addAll);
            changes.forEach(evolving::apply);
            graph.additions(source).ifPresent(more -> evolving.add(more, isStrict));
            return isDry
                    ? Response.ok(evolving.account(), MediaType.APPLICATION_JSON)
                            .build()
                    : archiveOf(evolving, chosen == null ? start.format() : chosen);
        } catch (Refusal refusal) {
            if (violations.isEmpty()) {
                throw refusal;
            }
            Problem problem = Problem.of(refusal);
            throw Replies.problem(
                    problem.status(),
                    new UnfitData(
                            problem,
                            violations.stream()
                                    .limit(MOST_FAULTS_IN_A_PROBLEM)
                                    .map(Fault::of)
                                    .toList()));
        }
    }

    private static GraphType schemaOf(@Nullable String text, Source body) {
        return text == null ? GraphFiles.schemaIn(Schemas.documentsOf(body)) : SchemaReader.graphType("schema", text);
    }

    /** Scripts are taken in the order of their names. */
    private static List<PlacedChange> changesOf(Source body, List<String> operations) {
        Map<String, List<PlacedChange>> scripts = new TreeMap<>();
        Schemas.documentsOf(body).forEach(document -> {
            if (document.name().endsWith(GraphFiles.CHANGES_SUFFIX)) {
                scripts.put(document.name(), SchemaReader.changes(document));
            }
        });
        return Stream.concat(
                        scripts.values().stream(),
                        operations.stream().map(text -> SchemaReader.changes("operation", text)))
                .flatMap(List::stream)
                .toList();
    }

    private static Response archiveOf(Evolving evolving, GraphFormat format) throws IOException {
        Evolving.Account account = evolving.account();
        List<String> warnings = new ArrayList<>(account.warnings());
        return Replies.bytes(
                        Replies.ZIP,
                        out -> FileTarget.zip(out, target -> {
                            warnings.addAll(evolving.write(format, target));
                            target.write(
                                    "changes.txt",
                                    Stream.concat(
                                                    account.lines().stream(),
                                                    warnings.stream().map(one -> "warning: " + one))
                                            .map(Cells::line)
                                            .collect(joining("\n", "", "\n")));
                            return warnings;
                        }))
                .header("Lode-Warnings", warnings.size())
                .build();
    }
}
