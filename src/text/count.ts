/** Stands for a number in a label. */
export const COUNT = '{{count}}';

export const withCount = (label: string, count: number): string => label.replaceAll(COUNT, String(count));
