/** The routes of jobs: requests, waiting, events and solutions. */
@NullMarked
package dev.traindesign.service.jobs.internal.http;

import org.jspecify.annotations.NullMarked;
