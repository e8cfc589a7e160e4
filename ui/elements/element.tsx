/** @jsxRuntime classic */
/** @jsx h */
import { Component, type ComponentType, h } from 'preact';
import { own } from '../../machines/core/json.ts';
import type { ElementType, ElementView } from '../../machines/core/pages/element.types.ts';
import type { ElementProps, InScope } from '../context.ts';
import { Button, Handle, Opener, Toggle } from './buttons.tsx';
import { Field, HorizontalOption, Slider } from './inputs.tsx';
import { Panel, Picture, Progress, Text, Title } from './displays.tsx';
import { Group, Row, Screen, Table, Tabs } from './containers.tsx';
import { List } from './list.tsx';

const drawElement = (element: ElementView) => <ElementNode key={element.id} element={element} />;
export const drawElements = (elements: readonly ElementView[] | undefined) =>
  elements?.map(drawElement);

const builtIn: Record<ElementType, ComponentType<ElementProps>> = {
  button: Button,
  text: Text,
  title: Title,
  image: Picture,
  progress: Progress,
  panel: Panel,
  toggle: Toggle,
  slider: Slider,
  option: HorizontalOption,
  dropdown: Opener,
  textInput: Field,
  numberInput: Field,
  keyBind: Opener,
  padBind: Opener,
  list: (props) => <List {...props} draw={drawElement} />,
  tabs: Tabs,
  row: Row,
  group: Group,
  table: Table,
  modal: Group,
  screen: Screen,
  handle: Handle,
};

/** An element's view keeps its identity until it changes, so only what has changed is redrawn. */
class ElementNode extends Component<{ element: ElementView }, { fault?: string }> {
  declare context: InScope;

  override shouldComponentUpdate(
    { element }: { element: ElementView },
    { fault }: { fault?: string },
    { menuScope }: InScope,
  ) {
    return (
      menuScope !== this.context.menuScope ||
      element !== this.props.element ||
      fault !== this.state.fault
    );
  }

  override componentDidCatch(error: unknown) {
    this.context.menuScope.menu.reportError(error);
    this.setState({ fault: String(error) });
  }

  render() {
    const { menu, components } = this.context.menuScope;
    const { element } = this.props;
    const { fault } = this.state;
    if (fault)
      return (
        <Text
          menu={menu}
          element={{ ...element, spans: undefined, variant: 'error', label: fault }}
        />
      );
    const Custom = own(components.elements, element.id) ?? components.elements?.[element.type];
    const Drawn = Custom ?? builtIn[element.type];
    // The built-in list draws its own rows, and only the ones that it needs.
    const children = Drawn === builtIn.list ? undefined : drawElements(element.children);
    return (
      <Drawn menu={menu} element={element}>
        {children}
      </Drawn>
    );
  }
}
