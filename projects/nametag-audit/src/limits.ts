/** Past any of these but `screenshotsPerPage`, a page or a target counts as not audited. */
export const LIMITS = {
  pagesPerTarget: 5000,
  elementsPerPage: 50_000,
  formsPerPage: 50,
  screenshotsPerPage: 100,
};

export const DEFAULT_SUBMIT_WAIT = 3;
export const DEFAULT_CRAWL_LIMIT = 100;

/** Rejects after `seconds`. The caller stops the work, by closing its page. */
export async function within<Result>(seconds: number, work: Promise<Result>, what: string): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`Timed out after ${seconds} s ${what} (see --timeout).`)),
      seconds * 1000,
    );
  });
  return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
}
