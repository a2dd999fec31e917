import { DIALECTS } from '../../dialect/dialects.js';
import { placeError, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { TypeName, Unsupported } from '../../syntax/ast.js';
import type { SqlType } from '../../types/sql-type.js';
import { intervalBetween } from './intervals.js';
import { checkForm, type Rules, strictError } from './rules.js';

export const unsupportedError = ({ feature, span }: Unsupported): SqlError =>
  new SqlError('unsupported', `setsql does not support ${feature}`, { span });

export function resolveType(node: TypeName | Unsupported, rules: Rules): SqlType {
  if (node.kind === 'unsupported') throw unsupportedError(node);
  try {
    if (node.sizes.length === 0 && /^(VARCHAR|CHAR|CHARACTER)$/.test(node.words)) {
      checkForm('CHAR or VARCHAR with no length', rules);
    }
    checkForm(`the type ${node.words}`, rules);
    return rules.dialect.types.named(node.words, node.sizes) ?? namedInterval(node) ?? borrowedType(node, rules);
  } catch (error) {
    throw placeError(error, node.span);
  }
}

function namedInterval({ words }: TypeName): SqlType | undefined {
  const [, from, to] = /^INTERVAL (\w+)(?: TO (\w+))?$/.exec(words) ?? [];
  return from ? intervalBetween(from, to) : undefined;
}

/** A type by the name that the other dialect has for it. */
function borrowedType({ words, sizes }: TypeName, rules: Rules): SqlType {
  for (const { types } of Object.values(DIALECTS)) {
    const type = types.named(words, sizes);
    if (type && rules.strict) throw strictError(words, `Write ${rules.dialect.declaredTypeName(type)}`, rules);
    if (type) return type;
  }
  const hint =
    didYouMean(words, rules.dialect.types.names) ??
    'The usual ones are STRING, INT, BIGINT, DOUBLE, DECIMAL, BOOLEAN, DATE and TIMESTAMP.';
  throw new SqlError('name', `Unknown type '${words}'`, { hint });
}
