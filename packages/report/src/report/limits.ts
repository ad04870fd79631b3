/** What one page holds. The CSV files and results.json hold everything. */
export const limits = { chartedSchemes: 24, tableRows: 150, pageBytes: 4.8e6 } as const;
