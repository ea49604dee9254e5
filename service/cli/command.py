"""What every command has in common: no value that is typed is dropped unsaid."""

import copy
import shlex

import click

TYPED, NOTED = "openstope.typed", "openstope.noted"


class Command(click.Command):
    """click keeps only the last value of a flag that is given twice. This refuses two that differ."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta[TYPED] = self._every_text(ctx, list(args))
        rest = super().parse_args(ctx, args)
        for option in self._with_values():
            if not option.multiple and not ctx.resilient_parsing:
                _refuse_two_values(ctx, option)
        return rest

    def _with_values(self) -> list[click.Option]:
        return [option for option in self.params if isinstance(option, click.Option) and not option.is_flag]

    def _every_text(self, ctx: click.Context, args: list[str]) -> dict[str, list[str]]:
        """Parses the line as if each flag could be repeated."""
        lenient = copy.copy(self)
        lenient.params = [copy.copy(parameter) for parameter in self.params]
        for option in lenient._with_values():
            option.multiple = True
        texts, _, _ = lenient.make_parser(ctx).parse_args(args)
        return texts


def _refuse_two_values(ctx: click.Context, option: click.Option) -> None:
    texts = list(dict.fromkeys(typed(str(option.name))))
    if len(texts) < 2:
        return
    first = option.type_cast_value(ctx, texts[0])
    flag = option.opts[0]
    for text in texts[1:]:
        if option.type_cast_value(ctx, text) != first:
            both = f"{shlex.quote(texts[0])} and {shlex.quote(text)}"
            raise click.UsageError(f"{flag} takes one value, and was given both {both}. Give it once.", ctx)


def typed(name: str) -> list[str]:
    """Each text that was typed for a flag, before it was read."""
    texts: list[str] = click.get_current_context().meta[TYPED].get(name, [])
    return texts


def note(text: str) -> None:
    """Say, once, how something that was typed has been taken."""
    said = click.get_current_context().meta.setdefault(NOTED, set())
    if text not in said:
        said.add(text)
        click.echo(f"Note: {text}", err=True)
