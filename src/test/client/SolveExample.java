import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.util.UUID;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.InstancesApi;
import org.openapitools.client.api.JobsApi;
import org.openapitools.client.api.JobsApi.APISubmitJobRequest;
import org.openapitools.client.model.Evaluation;
import org.openapitools.client.model.Instance;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.JobRequest;
import org.openapitools.client.model.Parameters;
import org.openapitools.client.model.PinnedTrain;
import org.openapitools.client.model.Plan;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Solution;

/** A planning system in small, written against the generated client alone. GeneratedClientIT compiles and runs it. */
public final class SolveExample {
    private SolveExample() {}

    /** Takes the service's address and an instance as JSON. */
    public static void main(String[] args) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(args[0]);
        // So that a field which the service sends and the contract lacks is a failure.
        ObjectMapper json = client.getObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        client.setObjectMapper(json);
        JobsApi jobs = new JobsApi(client);

        Instance instance = json.readValue(new File(args[1]), Instance.class);
        Parameters parameters = new Parameters().seed(1L).maxIterations(2000L);
        Job job = submit(jobs, new JobRequest().instance(instance).parameters(parameters));
        UUID id = job.getId();
        while (job.getStatus() == Job.StatusEnum.QUEUED || job.getStatus() == Job.StatusEnum.RUNNING) {
            job = jobs.getJob(JobsApi.APIGetJobRequest.newBuilder().id(id).build());
            Thread.sleep(100);
        }
        Solution solution = jobs.getSolution(id, null);
        System.out.println("job " + id);
        System.out.println("status " + job.getStatus());
        System.out.println("total " + solution.getCost().getTotal());
        System.out.println("blocks " + solution.getBlocks().size());
        System.out.println("runs " + jobs.listJobRuns(id).size());

        Plan plan = new ApiClient().getObjectMapper().convertValue(solution, Plan.class);
        Evaluation evaluation = new InstancesApi(client).evaluatePlan(job.getInstanceId(), plan);
        System.out.println("feasible " + evaluation.getFeasible());

        JobRequest replanning = new JobRequest()
                .startFromJob(id)
                .parameters(new Parameters().maxIterations(100L))
                .addPinnedTrainsItem(new PinnedTrain(plan.getTrains().get(0).getId()))
                .addPinnedTrainsItem(new PinnedTrain(plan.getTrains().get(1)));
        Job replanned = jobs.getJob(submit(jobs, replanning).getId(), 60.0);
        System.out.println("replanned " + replanned.getStatus());

        try {
            submit(jobs, new JobRequest().instance(instance).parameters(new Parameters().threads(0)));
        } catch (ApiException refusal) {
            Problem problem = json.readValue(refusal.getResponseBody(), Problem.class);
            System.out.println("refused " + problem.getErrors().get(0).getPointer());
        }
    }

    private static Job submit(JobsApi jobs, JobRequest request) throws ApiException {
        return jobs.submitJob(APISubmitJobRequest.newBuilder().jobRequest(request).build());
    }
}
