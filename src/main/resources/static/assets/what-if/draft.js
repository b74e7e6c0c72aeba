// The changes being put together for a job's next what-if. They outlast a reload of the tab.

/** @typedef {Record<string, string | string[] | number | boolean | null | undefined>} Fields */
/**
 * A link, station or block, or a part of the instance that is no list, such as its costs.
 * @typedef {{part: string, key: Record<string, string>}} Subject
 */
/** @typedef {Subject & {fields: Fields}} Change */
/** @typedef {ReturnType<typeof draftOf>} Draft */

/** @param {string} jobId */
export function draftOf(jobId) {
  const stored = `train-design.changes.${jobId}`;
  /** @type {Change[]} */
  let changes = JSON.parse(sessionStorage.getItem(stored) ?? "[]");
  /** @type {(subject: Subject) => (change: Change) => boolean} */
  const about = (subject) => (change) =>
    change.part === subject.part && JSON.stringify(change.key) === JSON.stringify(subject.key);
  return {
    list: () => changes,
    /** @param {Subject} subject */
    get: (subject) => changes.find(about(subject))?.fields ?? {},
    /**
     * @param {Subject} subject
     * @param {Fields} fields all that differ; none takes the change back
     */
    set({ part, key }, fields) {
      changes = changes.filter((change) => !about({ part, key })(change));
      if (Object.keys(fields).length > 0) changes.push({ part, key, fields });
      sessionStorage.setItem(stored, JSON.stringify(changes));
    },
    /** As the service takes them. */
    toJson: () =>
      Object.fromEntries(
        d3.rollup(
          changes,
          (group) =>
            Object.keys(group[0].key).length === 0
              ? group[0].fields
              : group.map(({ key, fields }) => ({ ...key, ...fields })),
          (change) => change.part,
        ),
      ),
  };
}

/**
 * What the instance holds for a subject, if it has it.
 * @param {Instance} instance
 * @param {Subject} subject
 * @returns {Fields | undefined}
 */
export function entryOf(instance, { part, key }) {
  const held = new Map(Object.entries(instance)).get(part);
  const found = Array.isArray(held)
    ? /** @type {Fields[]} */ (held).find((entry) => Object.entries(key).every(([name, id]) => entry[name] === id))
    : held;
  return typeof found === "object" ? /** @type {Fields} */ (found) : undefined;
}

const NOUNS = new Map([
  ["links", "Link"],
  ["stations", "Yard"],
  ["blocks", "Block"],
  ["crewSegments", "Crew segment"],
  ["costs", "Prices"],
  ["limits", "Limits"],
  ["timing", "Timing"],
]);

/**
 * @param {string} part
 * @param {string[]} key
 */
export function subjectName(part, key) {
  return `${NOUNS.get(part) ?? part} ${key.join(" – ")}`.trim();
}
