/** A range's id, suggested from its name: "Camp d'Olímpic 2" gives "camp-d-olimpic-2". */
export function suggestId(name: string): string {
  const words =
    name
      .normalize('NFD')
      .replace(/\p{Mark}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return words.join('-').slice(0, 40);
}
