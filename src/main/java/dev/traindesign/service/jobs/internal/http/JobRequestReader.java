package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.callbacks.CallbackUrls;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.queue.JobRequest;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import dev.traindesign.service.jobs.internal.store.StoredStart;
import dev.traindesign.service.parameters.ParameterSets;
import dev.traindesign.service.web.RequestMemory;
import dev.traindesign.service.web.Upload;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.replanning.Pin;
import dev.traindesign.solver.replanning.Replan;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads a submission from its query and body, and reports the faults of all its parts together. */
@Component
class JobRequestReader {

    private static final List<String> SINGLE_NAMES =
            List.of("name", "parameterSet", "startFromJob", "instanceId", "callbackUrl");
    private static final String PINS = "pinnedTrains";

    private final Instances instances;
    private final ParameterSets parameterSets;
    private final Jobs jobs;
    private final JobSolutions solutions;
    private final RequestMemory memory;
    private final InputLimits limits;
    private final CallbackUrls callbackUrls;
    private final int cores;

    JobRequestReader(
            Instances instances,
            ParameterSets parameterSets,
            Jobs jobs,
            JobSolutions solutions,
            RequestMemory memory,
            InputLimits limits,
            CallbackUrls callbackUrls,
            ResourceAllocator allocator) {
        this.instances = instances;
        this.parameterSets = parameterSets;
        this.jobs = jobs;
        this.solutions = solutions;
        this.memory = memory;
        this.limits = limits;
        this.callbackUrls = callbackUrls;
        cores = allocator.cores();
    }

    /** @throws InvalidInputException with every fault */
    JobRequest read(Map<String, List<String>> query, Upload upload) {
        return new Reading(query).read(upload);
    }

    /** A value, and where it was given. */
    private record Given<T>(T value, Place place) {

        Fault fault(String message, String remedy) {
            return new Fault(place, value.toString(), message, remedy);
        }
    }

    private final class Reading {

        private final Map<String, List<String>> query;
        private final Faults faults = new Faults();
        private JobRequestJson body = JobRequestJson.NONE;
        private @Nullable ParsedInstance sent;
        private boolean instanceSent;
        private @Nullable JsonNode pinsSent;

        Reading(Map<String, List<String>> query) {
            this.query = query;
        }

        JobRequest read(Upload upload) {
            readBody(upload);
            Given<String> name = text("name", body.name());
            if (name != null) {
                JobRequest.checkName(name.value(), name.place(), faults);
            }
            Given<String> callback = text("callbackUrl", body.callbackUrl());
            URI callbackUrl = callback == null
                    ? null
                    : faults.gather(() -> callbackUrls.checked(callback.value(), callback.place()));
            Given<UUID> fromJob = id("startFromJob", body.startFromJob());
            JobJson earlier = fromJob == null ? null : earlierJob(fromJob);
            UUID instanceId = storedInstance(earlier, fromJob != null);
            Plan startPlan = startPlan(fromJob);
            List<Pin> pins = pins();

            Given<String> set = text("parameterSet", body.parameterSet());
            ParameterReader reader =
                    parameterReader(set).replanning(fromJob != null || body.startPlan() != null, !pins.isEmpty());
            Parameters parameters = faults.gather(reader::resolved);
            faults.throwIfAny();

            Objects.requireNonNull(parameters);
            boolean flexible = parameters.algorithm() == Algorithm.ANNEALING
                    && parameters.maxIterations() == null
                    && reader.checked().threads() == null;
            return new JobRequest(
                    sent,
                    instanceId,
                    name == null ? null : name.value(),
                    parameters,
                    flexible,
                    set == null ? null : set.value(),
                    fromJob == null ? null : fromJob.value(),
                    start(
                            instanceId,
                            earlier == null ? startPlan : solutions.of(earlier).plan(),
                            pins,
                            parameters),
                    callbackUrl == null ? null : callbackUrl.toString());
        }

        private void readBody(Upload upload) {
            byte[] bytes = upload.bytes();
            if (bytes.length == 0 && (query.containsKey("instanceId") || query.containsKey("startFromJob"))) {
                return;
            }
            if (InstanceFiles.isInstanceFile(bytes)) {
                instanceSent = true;
                sent = faults.gather(() -> named(InstanceFiles.read(bytes, limits), upload.fileName()));
                return;
            }
            JsonNode root = StrictJson.parse(bytes, limits);
            body = StrictJson.bind(root, "", JobRequestJson.class, faults);
            pinsSent = body.pinnedTrains() == null ? null : root.get(PINS);
            JsonNode instance = body.instance();
            if (instance != null) {
                instanceSent = true;
                sent = faults.gather(() -> InstanceFiles.read(instance, "/instance", limits));
            }
        }

        private static ParsedInstance named(ParsedInstance parsed, @Nullable String fileName) {
            Instance read = parsed.instance();
            return read.name() != null ? parsed : new ParsedInstance(read.withName(fileName), parsed.warnings());
        }

        private @Nullable JobJson earlierJob(Given<UUID> id) {
            JobJson job = jobs.getAll(Set.of(id.value())).stream().findFirst().orElse(null);
            if (job == null) {
                faults.error(id.fault("There is no such job.", "Give the id of a job that GET /jobs lists."));
            } else if (job.bestCost() == null) {
                faults.error(id.fault(
                        "That job is " + job.status() + " and has no solution to start from.",
                        "Name a job that shows a bestCost."));
            }
            return job;
        }

        /** The stored instance's id, or null if the request brings its own or is faulty. */
        private @Nullable UUID storedInstance(@Nullable JobJson earlier, boolean earlierNamed) {
            Given<UUID> id = id("instanceId", body.instanceId());
            if (id != null) {
                if (instanceSent) {
                    faults.error(id.fault("The request has both an instance and an instanceId.", "Give one of them."));
                } else if (instances.find(id.value()).isEmpty()) {
                    faults.error(id.fault(
                            "There is no such instance.", "Give the id of an instance that GET /instances lists."));
                }
                return id.value();
            }
            boolean misread = Stream.of("instanceId", "startFromJob")
                    .anyMatch(name ->
                            faults.isFaulty(Place.ofPointer("/" + name)) || faults.isFaulty(Place.ofParameter(name)));
            if (!instanceSent && !earlierNamed && !misread) {
                faults.errorUnlessKnown(new Fault(
                        Place.ofPointer("/instance"),
                        null,
                        "The request has no instance.",
                        "Send an instance file, or JSON with an instance or an instanceId."));
            }
            return instanceSent || earlier == null ? null : earlier.instanceId();
        }

        private @Nullable Plan startPlan(@Nullable Given<UUID> fromJob) {
            JsonNode plan = body.startPlan();
            if (plan == null) {
                return null;
            }
            if (fromJob != null) {
                faults.error(
                        fromJob.fault("The request has both a startPlan and a startFromJob.", "Give one of them."));
            }
            return faults.gather(() -> PlanFiles.read(plan, "/startPlan"));
        }

        private List<Pin> pins() {
            List<Pin> pins = new ArrayList<>();
            query.getOrDefault(PINS, List.of())
                    .forEach(id -> pins.add(Pin.ofId(Place.ofParameter(PINS), Ids.trim(id))));
            JsonNode listed = pinsSent;
            if (listed != null) {
                pins.addAll(Objects.requireNonNullElse(
                        faults.gather(() -> PlanFiles.readPins(listed, "/" + PINS)), List.of()));
            }
            return pins;
        }

        private ParameterReader parameterReader(@Nullable Given<String> set) {
            // The reader refuses a repeated name, and pins repeat.
            Map<String, List<String>> once = new LinkedHashMap<>(query);
            once.remove(PINS);
            ParameterReader reader = new ParameterReader(cores, cores)
                    .query(
                            once,
                            Stream.concat(SINGLE_NAMES.stream(), Stream.of(PINS))
                                    .toList());
            if (body.parameters() != null) {
                reader.json(body.parameters(), "/parameters");
            }
            ParametersJson base = set == null ? null : faults.gather(() -> parameterSets.get(set.value(), set.place()));
            return base == null ? reader : reader.under(base);
        }

        private @Nullable String start(
                @Nullable UUID instanceId, @Nullable Plan plan, List<Pin> pins, Parameters parameters) {
            if (plan == null && pins.isEmpty() && parameters.algorithm() == Algorithm.ANNEALING) {
                return null;
            }
            Instance instance = sent != null ? sent.instance() : load(Objects.requireNonNull(instanceId));
            Replan replan = Replan.prepare(instance, plan, pins, Evaluator.INTERACTIVE_STEPS);
            Solvers.requireSuitable(instance, parameters, replan.start());
            return StoredStart.write(replan);
        }

        private Instance load(UUID instanceId) {
            memory.reserve(instances.summary(instanceId).heapBytes());
            return instances.load(instanceId);
        }

        /** The query's value, or else the body's. */
        private @Nullable Given<String> text(String name, @Nullable String inBody) {
            List<String> values = query.getOrDefault(name, List.of());
            if (!values.isEmpty() && !values.get(0).isBlank()) {
                return new Given<>(values.get(0).strip(), Place.ofParameter(name));
            }
            return inBody == null || inBody.isBlank() ? null : new Given<>(inBody.strip(), Place.ofPointer("/" + name));
        }

        private @Nullable Given<UUID> id(String name, @Nullable UUID inBody) {
            Given<String> given = text(name, inBody == null ? null : inBody.toString());
            if (given == null) {
                return null;
            }
            try {
                return new Given<>(UUID.fromString(given.value()), given.place());
            } catch (IllegalArgumentException e) {
                faults.error(given.fault("This is not an id.", "Give the id as the service showed it, a UUID."));
                return null;
            }
        }
    }
}
