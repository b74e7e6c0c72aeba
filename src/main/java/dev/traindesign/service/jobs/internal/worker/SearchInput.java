package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.model.Instance;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.replanning.Replan;

/**
 * What a run has to do.
 *
 * @param parameters with the job's whole budget
 * @param flexible whether the job's share of the cores, and not its parameters, sets the number of threads
 * @param replan the start of the job
 * @param start the start of this run, which goes on from the last checkpoint
 * @param used what earlier runs used of the budget
 */
record SearchInput(
        Instance instance, Parameters parameters, boolean flexible, Replan replan, Start start, BudgetUsed used) {}
