"""Evaluate a recipe's arithmetic: numbers, brackets and + - * /, and nothing else."""

import ast
import operator
from collections.abc import Callable
from decimal import Decimal, DecimalException
from functools import cache

from extract.errors import ExtractError

_OPERATORS: dict[type[ast.operator], Callable[[Decimal, Decimal], Decimal]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def _value(node: ast.expr) -> Decimal:
    match node:
        case ast.Constant(value=int() | float() as number):
            return Decimal(str(number))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left), _value(right))
    raise SyntaxError


@cache
def evaluate(formula: str) -> Decimal:
    try:
        return _value(ast.parse(formula.strip(), mode="eval").body)
    except (SyntaxError, DecimalException, RecursionError) as error:
        raise ExtractError(f"formula: “{formula}” is not plain arithmetic with a result") from error
